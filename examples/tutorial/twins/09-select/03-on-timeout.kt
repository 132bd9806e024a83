// `onTimeout` is the clause for when nothing happens, and `whileSelect` repeats until a clause gives `false`.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.selects.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val pops = produce {
        for (gap in listOf(300L, 150L, 900L, 2600L)) {
            delay(gap)
            send("pop")
        }
    }
    whileSelect {
        pops.onReceive { sound ->
            println("$currentTime ms: $sound")
            true
        }
        onTimeout(2000) { false }
    }
    println("$currentTime ms: two quiet seconds, the popcorn is done")
    pops.cancel()
}

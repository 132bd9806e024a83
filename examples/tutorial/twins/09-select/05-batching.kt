// A clause can be conditional, and `onReceiveCatching` sees a channel close.
// Together they make batches: the lift leaves when it is full, or when nobody has come for a while.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.selects.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val lobby = produce {
        for ((index, gap) in listOf(10L, 10L, 10L, 10L, 900L, 10L).withIndex()) {
            delay(gap)
            send(index + 1)
        }
    }
    while (!lobby.isClosedForReceive) {
        val riders = mutableListOf<Int>()
        whileSelect {
            lobby.onReceiveCatching { next ->
                next.onSuccess { riders.add(it) }
                next.isSuccess && riders.size < 3
            }
            if (riders.size > 0) onTimeout(200) { false }
        }
        println("$currentTime ms: going up with ${riders.joinToString()}")
    }
}

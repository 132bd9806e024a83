// `select` waits for several things and takes the first. Its clauses are its arguments.
// It does not cancel the others: that is up to you.
import kotlinx.coroutines.*
import kotlinx.coroutines.selects.*
import kotlinx.coroutines.test.*

suspend fun arrive(transport: String, minutes: Int): Int {
    try {
        delay(minutes * 60_000L)
        return minutes
    } finally {
        println("no longer waiting for the $transport")
    }
}

fun main() = runTest {
    val bus = async { arrive("bus", 11) }
    val tram = async { arrive("tram", 4) }
    val ride = select {
        bus.onAwait { "took the bus after $it minutes" }
        tram.onAwait { "took the tram after $it minutes" }
    }
    println(ride)
    coroutineContext.cancelChildren()
}

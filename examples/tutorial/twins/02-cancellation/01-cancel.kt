// Cancelling a job stops it at the point where it is suspended.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val wipers = launch {
        while (true) {
            println("$currentTime ms: swish")
            delay(400)
        }
    }
    delay(1000)
    println("$currentTime ms: the rain stops")
    wipers.cancelAndJoin()
    println("cancelled: ${wipers.isCancelled}")
}

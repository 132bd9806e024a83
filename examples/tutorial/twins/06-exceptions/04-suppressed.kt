// The first failure is thrown, and failures during the cleanup are kept in its `suppressed`.
import kotlinx.coroutines.*

suspend fun holdUntilRollback(booking: String) {
    try {
        awaitCancellation()
    } finally {
        throw IllegalStateException("could not release the $booking")
    }
}

fun main(): Unit = runBlocking {
    try {
        coroutineScope {
            launch { holdUntilRollback("marquee") }
            launch { holdUntilRollback("band") }
            delay(20)
            throw IllegalArgumentException("card declined")
        }
    } catch (e: IllegalArgumentException) {
        println("booking failed: ${e.message}")
        for (later in e.suppressed) println("  and then: ${later.message}")
    }
}

// A catch-all also catches cancellation. Call `ensureActive` in it, or a retry loop outlives its job.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun dial() {
    delay(100)
    throw IllegalStateException("engaged")
}

fun main() = runTest {
    val redial = launch {
        for (attempt in 1..5) {
            try {
                dial()
            } catch (e: Exception) {
                println("attempt $attempt ended by cancellation: ${e is CancellationException}")
                ensureActive()
            }
        }
    }
    delay(250)
    redial.cancelAndJoin()
    println("gave up at $currentTime ms")
}

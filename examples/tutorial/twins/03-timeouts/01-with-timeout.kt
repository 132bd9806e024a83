// `withTimeout` cancels its block when time runs out, waits for its cleanup, then throws.
// The coroutine that catches the exception is still active.
import kotlin.time.Duration.Companion.hours
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    try {
        withTimeout(50) {
            try {
                println("your call is important to us")
                delay(1.hours)
                println("how can I help?")
            } finally {
                println("hanging up")
            }
        }
    } catch (e: TimeoutCancellationException) {
        println("writing a letter instead, still active: $isActive")
    }
}

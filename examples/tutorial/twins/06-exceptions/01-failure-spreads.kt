// A child's failure cancels its siblings, and the scope throws it once they have cleaned up.
import kotlin.time.Duration.Companion.hours
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    try {
        coroutineScope {
            launch {
                try {
                    delay(1.hours)
                    println("lift-off")
                } finally {
                    println("countdown stopped")
                }
            }
            launch {
                delay(30)
                throw IllegalStateException("fuel pressure low")
            }
        }
    } catch (e: IllegalStateException) {
        println("scrubbed: ${e.message}")
    }
}

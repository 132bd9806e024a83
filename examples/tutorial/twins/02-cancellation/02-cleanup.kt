// Cancellation is an exception, so `catch` and `finally` run. `cancel` asks; `join` waits.
// JavaScript's `catch` takes no type: a first line that rethrows everything else stands in for it.
import kotlin.time.Duration.Companion.hours
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    val watering = launch {
        try {
            println("valve open")
            delay(1.hours)
        } catch (e: CancellationException) {
            println("interrupted: ${e.message}")
            throw e
        } finally {
            println("valve shut")
        }
    }
    delay(20)
    watering.cancel("frost warning")
    println("asked to stop, completed: ${watering.isCompleted}")
    watering.join()
    println("joined, completed: ${watering.isCompleted}")
}

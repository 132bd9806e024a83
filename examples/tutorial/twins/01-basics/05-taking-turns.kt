// Coroutines switch only where they suspend, and ready ones run first come, first served.
// Kotlin's `yield()`, which goes to the back of the queue, is `yieldNow()`.
import kotlinx.coroutines.*

suspend fun sing(voice: String, bars: Int) {
    for (bar in 1..bars) {
        println("$voice sings bar $bar")
        yield()
    }
}

fun main(): Unit = runBlocking {
    launch { sing("alto", 3) }
    launch { sing("tenor", 1) }
    sing("bass", 2)
}

// A test that has failed still runs what is queued, and reports the later failures as suppressed.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = try {
    runTest {
        CoroutineScope(StandardTestDispatcher(testScheduler)).launch {
            delay(1000)
            println("the night shift starts at $currentTime")
            throw IllegalStateException("no flour")
        }
        check(currentTime > 0) { "too early" }
    }
} catch (e: IllegalStateException) {
    println("${e.message}, then ${e.suppressed.joinToString { it.toString().substringAfter("java.lang.") }}")
}

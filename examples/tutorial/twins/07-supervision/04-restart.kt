// Restarting a failed child, with a growing pause, is a loop in a supervisor.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun runGenerator(attempt: Int) {
    delay(50)
    if (attempt < 3) throw IllegalStateException("stalled on pull $attempt")
    println("the generator ran until the mains came back")
}

fun main() = runTest {
    val log = CoroutineExceptionHandler { _, e -> println("$currentTime ms: ${e.message}") }
    supervisorScope {
        for (attempt in 1..5) {
            val generator = launch(log) { runGenerator(attempt) }
            generator.join()
            if (!generator.isCancelled) break
            delay(attempt * 1000L)
        }
    }
    println("$currentTime ms: done")
}

// A timeout is a cancellation: uncaught in a `launch`, it ends that coroutine and fails nothing.
import kotlin.time.Duration.Companion.hours
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    val backup = launch {
        withTimeout(30) { delay(1.hours) }
        println("backup written")
    }
    backup.invokeOnCompletion { cause -> println("timed out: ${cause is TimeoutCancellationException}") }
    backup.join()
    println("the parent noticed nothing, active: $isActive")
}

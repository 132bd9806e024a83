// The free `cancel()` cancels the scope around it, and the code runs on until it next suspends.
// A continuation can be cancelled alone, and its handler is then given no cause.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

fun main(): Unit = runBlocking {
    val tasting = launch {
        (1..9).asFlow().buffer().collect { spoon ->
            if (spoon == 2) cancel()
            println("spoon $spoon, active: $isActive")
            yield()
        }
    }
    tasting.join()
    println("tasting cancelled: ${tasting.isCancelled}")
    try {
        suspendCancellableCoroutine<Unit> { timer ->
            timer.invokeOnCancellation { println("timer off, cause: $it") }
            timer.cancel()
        }
    } catch (e: CancellationException) {
        println("still active: $isActive")
    }
}

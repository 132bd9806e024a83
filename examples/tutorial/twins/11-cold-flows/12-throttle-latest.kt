// `throttleLatest` shows the first value at once, then the latest of each window, and never loses the last.
// Kotlin has no such operator, so its twin builds one.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun <T> Flow<T>.throttleLatest(window: Long): Flow<T> = flow {
    var failure: Throwable? = null
    coroutineScope {
        val latest = catch { failure = it }.conflate().produceIn(this)
        var pause: Job? = null
        for (next in latest) {
            val waited = pause?.isActive == true
            pause?.join()
            emit(if (waited) latest.tryReceive().getOrNull() ?: next else next)
            pause = launch { delay(window) }
        }
        pause?.cancel()
    }
    failure?.let { throw it }
}

fun main() = runTest {
    val words = flow {
        for (count in 1..200) emit(count)
        for (count in 201..205) {
            delay(70)
            emit(count)
        }
        delay(500)
        emit(206)
        emit(207)
    }
    words.throttleLatest(100).collect { println("$currentTime ms: $it words") }
    println("$currentTime ms: done")
    words
        .onCompletion { error("connection lost") }
        .throttleLatest(300)
        .catch { println("$currentTime ms: ${it.message}") }
        .collect { println("$currentTime ms: $it words") }
}

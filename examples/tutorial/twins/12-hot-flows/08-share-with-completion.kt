// `shareWithCompletion` also shares how the flow ended, even with those who come later.
// Kotlin has no such operator, so its twin builds one.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

// The end travels as one more element: null for completion, or a failed Result.
fun <T> Flow<T>.shareWithCompletion(scope: CoroutineScope, started: SharingStarted, replay: Int): Flow<T> =
    map<T, Result<T>?> { Result.success(it) }
        .onCompletion { if (it == null) emit(null) }
        .catch { emit(Result.failure(it)) }
        .shareIn(scope, started, replay)
        .takeWhile { it != null }
        .map { it!!.getOrThrow() }

fun main() = runTest {
    for (words in listOf(flowOf("tea", "is", "ready"), flowOf("tea", "?"))) {
        val answer = words
            .onStart { println("$currentTime ms: asking") }
            .onEach { delay(100) }
            .onEach { check(it != "?") { "the model gave up" } }
            .shareWithCompletion(backgroundScope, SharingStarted.Lazily, Int.MAX_VALUE)
        coroutineScope {
            for (arrival in listOf(10L, 150L, 500L)) {
                answer
                    .onStart { delay(arrival) }
                    .onEach { println("$currentTime ms: client $arrival reads $it") }
                    .onCompletion { println("$currentTime ms: client $arrival ends: ${it?.message ?: "complete"}") }
                    .catch {}
                    .launchIn(this)
            }
        }
    }
}

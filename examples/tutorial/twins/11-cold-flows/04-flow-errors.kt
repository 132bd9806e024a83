// `retry` restarts a failed flow, `catch` replaces the failure, and `onCompletion` sees how it ended.
// Each of them acts only on what is above it.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

val broadcast = flow {
    emit("kick-off")
    throw IllegalStateException("signal lost")
}

fun main(): Unit = runBlocking {
    broadcast
        .onCompletion { cause -> println("camera off: ${cause?.message}") }
        .retry(2) { it is IllegalStateException }
        .catch { emit("highlights from last season") }
        .onCompletion { cause -> println("programme over, failed: ${cause != null}") }
        .collect { println("on air: $it") }
}

// `flatMapFirst` ignores elements while one is being handled, so a double click orders once.
// Kotlin has no such operator, so its twin builds one.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun <T, R> Flow<T>.flatMapFirst(transform: suspend (T) -> Flow<R>): Flow<R> = channelFlow {
    var running: Job? = null
    this@flatMapFirst.collect { value ->
        if (running?.isCompleted != false) {
            running = launch(start = CoroutineStart.UNDISPATCHED) { transform(value).collect { send(it) } }
        }
    }
}

fun order(click: Int) = flow {
    try {
        emit("sending order $click")
        delay(250)
        emit("order $click is placed")
    } finally {
        println("the button is free after order $click")
    }
}

fun main() = runTest {
    val clicks = flowOf(1, 2, 3, 4, 5).onEach { delay(100) }.onEach { println("$currentTime ms: click $it") }
    clicks.flatMapFirst { order(it) }.collect { println("$currentTime ms: $it") }
    println("${clicks.flatMapFirst { order(it) }.first()}, and left at $currentTime ms")
}

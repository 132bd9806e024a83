// A `SharedFlow` gives each value to everyone who is collecting. With nobody there, the value is gone.
// It never completes, so collectors leave by themselves or are cancelled.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

fun main(): Unit = runBlocking {
    val caller = MutableSharedFlow<Int>()
    caller.emit(88)
    launch { caller.take(2).collect { println("the front table marks $it") } }
    val back = caller.onEach { println("the back table marks $it") }.launchIn(this)
    caller.subscriptionCount.first { it == 2 }
    for (ball in listOf(7, 21, 59)) caller.emit(ball)
    back.cancelAndJoin()
    println("tables still playing: ${caller.subscriptionCount.value}")
}

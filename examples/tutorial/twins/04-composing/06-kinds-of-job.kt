// `instanceof` is Kotlin's `is`: it tells a job from a deferred, a channel, a lock or a flow.
// `completedDeferred` takes any value, even null.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.sync.*

fun main(): Unit = runBlocking {
    val things = listOf(
        launch {}, async { "ripe" }, Job(), CompletableDeferred<String?>(value = null), Channel<Int>(), Mutex(), Semaphore(1), MutableStateFlow(0), "text",
    ).asFlow()
    println("jobs: ${things.filterIsInstance<Job>().count()}")
    things.filterIsInstance<Deferred<*>>().collect { println("result: ${it.await()}") }
    println("completed by hand: ${things.count { it is CompletableJob || it is CompletableDeferred<*> }}")
    println("channels: ${things.count { it is Channel<*> && it is SendChannel<*> && it is ReceiveChannel<*> }}")
    println("locks: ${things.count { it is Mutex || it is Semaphore }}")
    println("states: ${things.count { it is MutableStateFlow<*> }}")
}

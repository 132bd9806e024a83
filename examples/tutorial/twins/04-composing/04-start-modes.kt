// The start mode decides when a coroutine first runs, and whether an early cancel can prevent that.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    launch { println("DEFAULT: cancelled in the queue, so this never prints") }
    launch(start = CoroutineStart.ATOMIC) { println("ATOMIC: runs although active is $isActive") }
    launch(start = CoroutineStart.UNDISPATCHED) {
        println("UNDISPATCHED: runs before launch returns")
        yield()
        println("UNDISPATCHED: cancelled while suspended, so this never prints")
    }
    println("cancelling all three")
    coroutineContext.cancelChildren()
}

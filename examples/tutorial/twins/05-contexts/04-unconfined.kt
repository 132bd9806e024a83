// An `Unconfined` coroutine skips the queue: it runs inside the call that starts or resumes it.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    val pistol = CompletableDeferred<Unit>()
    launch {
        println("the queued runner is set")
        pistol.await()
        println("the queued runner is off")
    }
    launch(Dispatchers.Unconfined) {
        println("the unconfined runner is set")
        pistol.await()
        println("the unconfined runner is off")
    }
    println("on your marks")
    yield()
    pistol.complete(Unit)
    println("the starter lowers the pistol")
}

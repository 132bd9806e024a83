// A coroutine inherits its parent's context, and its builder's argument overrides parts of it.
// `withContext` does the same for one block. `context[Key]` is `context.get(Key)`.
import kotlinx.coroutines.*

suspend fun report(news: String) {
    println("[${currentCoroutineContext()[CoroutineName]?.name}] $news")
}

fun main(): Unit = runBlocking(CoroutineName("newsroom")) {
    launch { report("inherited") }.join()
    launch(CoroutineName("sports desk")) {
        report("overridden")
        withContext(CoroutineName("touchline")) { report("for one block") }
        report("and back")
    }.join()
    report("unchanged")
}

// `replay` keeps the last values for collectors that come late.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

fun main(): Unit = runBlocking {
    val chat = MutableSharedFlow<String>(replay = 2)
    for (message in listOf("anyone here?", "lunch at noon", "bring a fork")) chat.emit(message)
    val newcomer = launch { chat.take(3).collect { println("the newcomer reads: $it") } }
    yield()
    chat.emit("welcome!")
    newcomer.join()
    println("history: ${chat.replayCache.joinToString()}")
    chat.resetReplayCache()
    println("messages after clearing: ${chat.replayCache.size}")
}

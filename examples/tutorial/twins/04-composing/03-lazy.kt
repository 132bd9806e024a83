// A lazy coroutine runs when it is first needed, and only once.
// One that is never needed must be cancelled, or its parent waits for ever.
import kotlinx.coroutines.*

suspend fun loadDictionary(language: String): String {
    println("loading $language")
    delay(20)
    return "the $language dictionary"
}

fun main(): Unit = runBlocking {
    val welsh = async(start = CoroutineStart.LAZY) { loadDictionary("Welsh") }
    val basque = async(start = CoroutineStart.LAZY) { loadDictionary("Basque") }
    delay(20)
    println("the editor is open, nothing is loaded")
    println("page 1 checked with ${welsh.await()}")
    println("page 2 checked with ${welsh.await()}")
    basque.cancel()
}

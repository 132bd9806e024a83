// `withContext` switches dispatcher for a block and hands back its result.
// In Korou, `Default`, `IO` and `Main` share the event loop: CPU work belongs in `korou/node`'s worker pool.
import kotlin.coroutines.*
import kotlinx.coroutines.*

suspend fun readLedger(): List<Int> = withContext(Dispatchers.IO) {
    println("reading on IO: ${coroutineContext[ContinuationInterceptor] == Dispatchers.IO}")
    delay(20)
    listOf(40, -15, 8)
}

fun main(): Unit = runBlocking {
    val entries = readLedger()
    val balance = withContext(Dispatchers.Default) { entries.reduce { sum, entry -> sum + entry } }
    println("balance $balance, still on IO: ${coroutineContext[ContinuationInterceptor] == Dispatchers.IO}")
}

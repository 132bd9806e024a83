// Cleanup that suspends needs `NonCancellable`.
// In a cancelled coroutine any other suspension throws again, so the second drone never lands.
import kotlinx.coroutines.*

suspend fun land(drone: String) {
    println("$drone drone descending")
    delay(30)
    println("$drone drone landed")
}

fun main(): Unit = runBlocking {
    val careful = launch {
        try {
            awaitCancellation()
        } finally {
            withContext(NonCancellable) { land("careful") }
        }
    }
    val careless = launch {
        try {
            awaitCancellation()
        } finally {
            land("careless")
        }
    }
    delay(10)
    careful.cancelAndJoin()
    careless.cancelAndJoin()
    println("survey called off")
}

// A supervisor separates only its direct children. Below each of them, failure spreads as usual.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun climb(climber: String, millis: Long) {
    delay(millis)
    println("$climber reaches the hut")
}

fun main() = runTest {
    val radio = CoroutineExceptionHandler { _, e -> println("a rope team turns back: ${e.message}") }
    supervisorScope {
        launch(radio) {
            launch { climb("the north leader", 300) }
            launch {
                delay(100)
                throw IllegalStateException("broken crampon")
            }
        }
        launch(radio) {
            launch { climb("the south leader", 400) }
            launch { climb("the south second", 450) }
        }
    }
    println("everyone is accounted for at $currentTime ms")
}

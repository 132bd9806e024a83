// `shareIn` runs one cold flow for many collectors. `WhileSubscribed` stops it a while after the last leaves.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val position = flow {
        for (mile in 1..100) {
            delay(100)
            emit(mile)
        }
    }
        .onStart { println("$currentTime ms: GPS on") }
        .onCompletion { println("$currentTime ms: GPS off") }
        .shareIn(backgroundScope, SharingStarted.WhileSubscribed(250))
    delay(1000)
    launch { position.take(2).collect { println("the map shows mile $it") } }
    position.take(3).collect { println("the log notes mile $it") }
    delay(1000)
    println("a new trip starts at mile ${position.first()}")
}

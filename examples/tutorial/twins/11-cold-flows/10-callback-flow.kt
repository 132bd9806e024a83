// `callbackFlow` wraps a listener, and `awaitClose` removes it when the collector leaves.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

val listeners = mutableSetOf<(Int) -> Unit>()

val riverLevels = callbackFlow {
    val listener: (Int) -> Unit = { level -> trySend(level) }
    listeners.add(listener)
    awaitClose { listeners.remove(listener) }
}

fun main() = runTest {
    launch { println("flood warning at ${riverLevels.first { it > 300 }} cm") }
    for (level in listOf(180, 260, 340, 390)) {
        delay(100)
        println("gauge reads $level cm, listeners: ${listeners.size}")
        for (listener in listeners) listener(level)
    }
}

// A collector on an `UnconfinedTestDispatcher` runs at once, so it sees every state that a queued one misses.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val order = MutableStateFlow("placed")
    val queued = mutableListOf<String>()
    val eager = mutableListOf<String>()
    backgroundScope.launch { order.toList(queued) }
    backgroundScope.launch(UnconfinedTestDispatcher(testScheduler)) { order.toList(eager) }
    order.value = "packed"
    order.value = "shipped"
    runCurrent()
    println("queued: ${queued.joinToString()}")
    println("eager: ${eager.joinToString()}")
}

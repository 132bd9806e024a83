// A `launch` in a flow's lambda belongs to the scope around the collection, and outlives the operator.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun main() = runTest(CoroutineName("editor")) {
    val edits = flow {
        emit("draft")
        delay(5)
        withTimeout(1) { emit("final") }
    }
    suspend fun save(edit: String) {
        delay(100)
        println("$currentTime: ${currentCoroutineContext()[CoroutineName]?.name} saved $edit")
    }
    edits.collectLatest { launch { save("the latest $it") } }
    edits.debounce(3).collect { launch { save("the settled $it") } }
    edits.collect { launch { save("every $it") } }
    println("$currentTime: collected")
    edits.onEach { launch { save("the upstream $it") } }.flowOn(CoroutineName("reader")).launchIn(this)
}

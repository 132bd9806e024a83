// `flow` emits from one coroutine only. `channelFlow` may send from many, and `flowOn` sets their context.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

val sightings = channelFlow {
    for ((bird, wait) in listOf("heron" to 300L, "wren" to 100L, "kite" to 200L)) {
        launch {
            delay(wait)
            send("a $bird, seen from the ${coroutineContext[CoroutineName]?.name}")
        }
    }
}

fun main() = runTest(CoroutineName("office")) {
    sightings
        .flowOn(CoroutineName("hide"))
        .collect { println("the ${currentCoroutineContext()[CoroutineName]?.name} logs $it") }
}

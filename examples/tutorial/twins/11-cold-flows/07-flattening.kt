// When each value starts a flow, those flows can queue, overlap or replace one another.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

val rockets = flowOf("red", "gold").onEach { delay(100) }

fun fire(colour: String): Flow<String> = flow {
    emit("$colour rises")
    delay(250)
    emit("$colour bursts")
}

fun main() = runTest {
    println("concat: ${rockets.flatMapConcat(::fire).toList().joinToString()}")
    println("merge: ${rockets.flatMapMerge(transform = ::fire).toList().joinToString()}")
    println("latest: ${rockets.flatMapLatest(::fire).toList().joinToString()}")
}

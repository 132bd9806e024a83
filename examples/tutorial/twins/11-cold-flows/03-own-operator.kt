// `transform` emits any number of values for each one. Your own operator goes in `pipe`.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

fun Flow<Int>.withLandings(every: Int): Flow<String> = transform { step ->
    emit("step $step")
    if (step % every == 0) emit("a landing")
}

fun main(): Unit = runBlocking {
    listOf(1, 2, 3, 4, 5).asFlow()
        .withLandings(2)
        .onStart { emit("the front door") }
        .collect { println(it) }
}

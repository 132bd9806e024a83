// `zipWithNext` gives each element with the one before it.
// Kotlin has no such operator, so its twin builds one.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun <T> Flow<T>.zipWithNext(): Flow<Pair<T, T>> =
    runningFold(emptyList<T>()) { last, next -> last.takeLast(1) + next }.drop(2).map { it[0] to it[1] }

fun <T, R> Flow<T>.zipWithNext(transform: suspend (T, T) -> R): Flow<R> =
    zipWithNext().map { transform(it.first, it.second) }

fun main() = runTest {
    val floors = flowOf(0, 3, 7, 2).onEach { println("at floor $it") }
    floors.zipWithNext().collect { (from, to) -> println("went from $from to $to") }
    println("passed ${floors.zipWithNext { from, to -> Math.abs(to - from) }.reduce { a, b -> a + b }} floors")
    println("one stop makes ${floors.take(1).zipWithNext().count()} trips")
}

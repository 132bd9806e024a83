// A flow is a recipe for values. It runs afresh for each collector, and `emit` waits for that collector.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

val stops = flow {
    println("the train leaves the depot")
    for (stop in listOf("Mill Lane", "Harbour")) {
        delay(10)
        emit(stop)
        println("doors closing")
    }
}

fun main(): Unit = runBlocking {
    println("nothing moves until somebody collects")
    stops.collect { println("this is $it") }
    println("the second trip calls at ${stops.count()} stops")
}

// Operators are methods, and their lambdas may suspend. `take` stops the flow once it has enough.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

suspend fun weigh(apple: Int): Int {
    delay(5)
    return 90 + apple * 37 % 80
}

fun main(): Unit = runBlocking {
    val bag = flowOf(1, 2, 3, 4, 5, 6, 7, 8)
        .onEach { println("picked apple $it") }
        .map { weigh(it) }
        .filter { it >= 125 }
        .take(3)
        .runningReduce { total, grams -> total + grams }
        .toList()
    println("the scales read ${bag.joinToString()}")
}

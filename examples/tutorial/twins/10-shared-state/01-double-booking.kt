// One thread does not rule out races: state can change at any suspension between a check and a write.
import kotlinx.coroutines.*

var seats = 1

suspend fun book(customer: String) {
    if (seats == 0) return println("sold out for the $customer")
    delay(20)
    seats -= 1
    println("ticket for the $customer")
}

fun main(): Unit = runBlocking {
    coroutineScope {
        launch { book("critic") }
        launch { book("student") }
    }
    println("seats left: $seats")
}

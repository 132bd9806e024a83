// A `Mutex` keeps others out across suspensions, which prevents the double booking. Waiters enter in order.
import kotlinx.coroutines.*
import kotlinx.coroutines.sync.*

val boxOffice = Mutex()
var seats = 1

suspend fun book(customer: String): String = boxOffice.withLock {
    if (seats == 0) return@withLock "sold out for the $customer"
    delay(20)
    seats -= 1
    "ticket for the $customer"
}

fun main(): Unit = runBlocking {
    coroutineScope {
        for (customer in listOf("critic", "student", "tourist")) {
            launch { println(book(customer)) }
        }
    }
    println("seats left: $seats, locked: ${boxOffice.isLocked}")
}

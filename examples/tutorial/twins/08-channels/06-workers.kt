// Several coroutines can share a channel at either end. Each value goes to exactly one receiver.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val fares = produce {
        for (miles in listOf(9, 2, 3, 6, 1)) send(miles)
    }
    val receipts = produce {
        for (cab in listOf("black cab", "yellow cab")) {
            launch {
                for (miles in fares) {
                    delay(miles * 100L)
                    send("$cab drove $miles mi")
                }
            }
        }
    }
    for (receipt in receipts) println("$currentTime ms: $receipt")
}

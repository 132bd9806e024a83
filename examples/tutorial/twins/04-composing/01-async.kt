// `async` starts a coroutine that has a result, and `await` fetches it.
// Start everything first and await afterwards, and the waits overlap.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun quote(item: String, euros: Int): Int {
    println("pricing the $item")
    delay(euros * 2L)
    return euros
}

fun main() = runTest {
    val train = async { quote("train", 80) }
    val hotel = async { quote("hotel", 210) }
    println("both requests are queued")
    println("the weekend costs ${train.await() + hotel.await()} euros")
    println("found out in $currentTime ms, the time of the slower one")
}

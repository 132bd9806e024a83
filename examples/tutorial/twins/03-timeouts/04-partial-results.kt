// A timeout covers the children of its block too, so you can keep whatever finished in time.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val bids = mutableListOf<String>()
    withTimeoutOrNull(300) {
        for ((bidder, thinking) in listOf("museum" to 250L, "dealer" to 90L, "collector" to 700L)) {
            launch {
                delay(thinking)
                bids.add(bidder)
            }
        }
    }
    println("the hammer falls at $currentTime ms")
    delay(1000)
    println("bids from: ${bids.joinToString()}")
}

// `onSend` offers a value to several channels. Exactly one of them gets it, or none.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.selects.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val quay = Channel<String>(1)
    val anchorage = Channel<String>(1)
    launch {
        delay(700)
        println("$currentTime ms: the ${quay.receive()} sails")
    }
    for (ship in listOf("trawler", "tanker", "yacht", "dredger")) {
        val outcome = select {
            quay.onSend(ship) { "ties up at the quay" }
            anchorage.onSend(ship) { "drops anchor" }
            onTimeout(500) { "tries another port" }
        }
        println("$currentTime ms: the $ship $outcome")
    }
}

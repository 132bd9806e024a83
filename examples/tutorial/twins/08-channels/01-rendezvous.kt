// A channel hands values from one coroutine to another. With no buffer, each side waits for the other.
// Kotlin's `for (x in channel)` is `channel.forEach`, which ends when the channel is closed.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

fun main(): Unit = runBlocking {
    val hands = Channel<String>()
    launch {
        for (dish in listOf("plate", "bowl", "ladle")) {
            println("washed the $dish")
            hands.send(dish)
        }
        hands.close()
    }
    for (dish in hands) {
        delay(20)
        println("dried the $dish")
    }
    println("the sink is empty")
}

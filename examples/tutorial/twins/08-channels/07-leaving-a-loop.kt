// To `break` out of a loop over a channel, use its iterator. The channel keeps the rest.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

fun main(): Unit = runBlocking {
    val belt = produce {
        for (item in listOf("leeks", "rice", "divider", "soap", "figs")) send(item)
    }
    for (item in belt) {
        if (item == "divider") break
        println("first customer: $item")
    }
    println("next customer: ${belt.toList().joinToString()}")
}

// `produce` is a coroutine with a channel. Stages chain, and cancelling the last one stops those before it.
// `consumeEach` passes the cancellation on, because it cancels its channel however it ends.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

fun CoroutineScope.fell(): ReceiveChannel<Int> = produce {
    try {
        for (log in 1..1000) send(log)
    } finally {
        println("the rest of the forest is spared")
    }
}

fun CoroutineScope.saw(logs: ReceiveChannel<Int>): ReceiveChannel<String> = produce {
    logs.consumeEach { log ->
        send("left half of log $log")
        send("right half of log $log")
    }
}

fun main(): Unit = runBlocking {
    val planks = saw(fell())
    for (shelf in 1..3) println("shelf $shelf: ${planks.receive()}")
    planks.cancel()
}

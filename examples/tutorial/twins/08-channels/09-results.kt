// `tryReceive` gives a result, which holds an element, the lack of one, or the end of the channel.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

fun main(): Unit = runBlocking {
    val hatch = Channel<String>(1)
    println("empty: ${hatch.tryReceive()}")
    hatch.send("pie")
    println("full: ${hatch.trySend("tart")}")
    hatch.close()
    println("closed, not drained: ${hatch.tryReceive()}")
    println("drained: ${hatch.tryReceive()}")
}

// Closing stops new sends, but what is in the buffer still arrives. A cause reaches the receiver after that.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

fun main(): Unit = runBlocking {
    val postbox = Channel<String>(5)
    postbox.send("a postcard")
    postbox.close(IllegalStateException("the road is flooded"))
    println("closed for send: ${postbox.isClosedForSend}, for receive: ${postbox.isClosedForReceive}")
    println("a late letter is turned away: ${postbox.trySend("a letter").isClosed}")
    println("collected ${postbox.receive()}")
    val next = postbox.receiveCatching()
    println("then ${next.getOrNull()}, because ${next.exceptionOrNull()?.message}")
}

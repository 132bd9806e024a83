// `onUndeliveredElement` gets each value that was sent and will never be received, so none leaks.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

fun main(): Unit = runBlocking {
    val van = Channel<String>(
        capacity = 2,
        onUndeliveredElement = { println("the $it goes back to the depot") },
    )
    val loader = launch {
        for (parcel in listOf("lamp", "rug", "mirror", "piano")) van.send(parcel)
    }
    println("delivered the ${van.receive()}")
    loader.cancelAndJoin()
    println("the van breaks down")
    van.cancel()
}

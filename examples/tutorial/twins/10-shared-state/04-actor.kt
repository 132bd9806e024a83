// An `actor` owns its state and handles one message at a time, so it needs no lock.
// A `CompletableDeferred` in the message carries the reply.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*

class Loan(val title: String, val granted: CompletableDeferred<Boolean>)

fun main(): Unit = runBlocking {
    val librarian = actor<Loan> {
        val shelf = mutableSetOf("the atlas", "the almanac")
        for (loan in channel) {
            delay(10)
            loan.granted.complete(shelf.remove(loan.title))
        }
        println("closing with ${shelf.size} books on the shelf")
    }
    coroutineScope {
        for (title in listOf("the atlas", "the atlas", "the almanac")) {
            launch {
                val granted = CompletableDeferred<Boolean>()
                librarian.send(Loan(title, granted))
                println("borrowed $title: ${granted.await()}")
            }
        }
    }
    librarian.close()
}

// Cancellation travels down the tree of jobs, never up or sideways.
// A parent completes only after its children have.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun runStall(stall: String) {
    try {
        awaitCancellation()
    } finally {
        println("$stall packs up")
    }
}

fun main() = runTest {
    val market = launch {
        val florist = launch { runStall("the florist") }
        launch { runStall("the baker") }
        launch {
            launch { runStall("the fishmonger's apprentice") }
            runStall("the fishmonger")
        }
        delay(100)
        florist.cancel()
    }
    market.invokeOnCompletion { println("the square is empty") }
    delay(200)
    println("market open: ${market.isActive}, stalls: ${market.children.count()}")
    market.cancelAndJoin()
}

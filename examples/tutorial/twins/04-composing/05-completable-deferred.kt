// A `CompletableDeferred` is a result that you set yourself. The first value wins, and every waiter gets it.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    val gate = CompletableDeferred<String>()
    val waiting = listOf("the crew", "the caterer").map { who ->
        launch { println("$who heads for gate ${gate.await()}") }
    }
    delay(20)
    println("announced B7: ${gate.complete("B7")}")
    println("announced C2: ${gate.complete("C2")}")
    waiting.joinAll()
    println("a latecomer reads ${gate.await()} off the board")
}

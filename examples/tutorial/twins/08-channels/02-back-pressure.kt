// A buffer lets the sender run ahead. Once it is full, the sender slows to the receiver's pace.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val shelf = Channel<Int>(2)
    launch {
        for (pot in 1..5) {
            delay(10)
            shelf.send(pot)
            println("$currentTime ms: pot $pot leaves the wheel")
        }
        shelf.close()
    }
    for (pot in shelf) {
        delay(100)
        println("$currentTime ms: pot $pot is glazed")
    }
}

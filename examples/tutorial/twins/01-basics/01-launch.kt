// `launch` starts a coroutine and returns at once.
// The new coroutine runs when the current one suspends or ends, and `runBlocking` waits for both.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    launch {
        println("kettle on")
        delay(50)
        println("kettle boils")
    }
    println("cups on the tray")
}

// A `CoroutineScope` of your own ties coroutines to an object's life and not to the caller's.
// Cancelling it stops them all, and nothing starts in it afterwards.
import kotlin.coroutines.*
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

class Aquarium(context: CoroutineContext) {
    val scope = CoroutineScope(context + Job())

    fun every(millis: Long, chore: String): Job = scope.launch {
        while (true) {
            delay(millis)
            println(chore)
        }
    }
}

fun main() = runTest {
    val tank = Aquarium(coroutineContext)
    tank.every(300, "bubbles")
    tank.every(500, "fish fed")
    delay(700)
    tank.scope.cancel()
    println("unplugged; a new chore is cancelled: ${tank.every(1, "lights on").isCancelled}")
    delay(5000)
}

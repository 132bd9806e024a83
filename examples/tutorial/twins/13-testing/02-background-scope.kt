// Work that never ends goes in `backgroundScope`, which is cancelled when the test is over.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    var saves = 0
    backgroundScope.launch {
        try {
            while (true) {
                delay(60_000)
                saves += 1
            }
        } finally {
            println("autosave stopped with the test")
        }
    }
    advanceUntilIdle()
    println("background work alone does not move the clock: $currentTime ms")
    delay(330_000)
    println("saves in five and a half minutes: $saves")
}

// A test can move the clock itself and look at the state in between.
// `advanceTimeBy` stops just short of tasks due at its very end, and `runCurrent` runs those.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    var light = "off"
    launch {
        for (colour in listOf("red", "amber", "green")) {
            light = colour
            delay(30_000)
        }
    }
    println("launched: $light")
    runCurrent()
    println("$currentTime ms: $light")
    advanceTimeBy(30_000)
    println("$currentTime ms: $light")
    runCurrent()
    println("$currentTime ms: $light")
    advanceUntilIdle()
    println("$currentTime ms: $light")
}

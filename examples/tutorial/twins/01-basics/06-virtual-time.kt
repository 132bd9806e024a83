// Under `runTest`, delays take no real time and the clock is exact.
// Later twins use it wherever timing is the point. Kotlin's receiver, `this`, is the block's parameter.
import kotlin.time.Duration.Companion.hours
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    launch {
        delay(12.hours)
        println("hour ${currentTime / 3_600_000}: the dough has risen")
    }
    launch {
        delay(2.hours)
        println("hour ${currentTime / 3_600_000}: the butter is soft")
    }
    delay(13.hours)
    println("hour ${currentTime / 3_600_000}: breakfast")
}

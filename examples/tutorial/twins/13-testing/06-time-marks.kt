// Marks of virtual time subtract and compare, and an infinite advance runs even background work.
import kotlin.time.Duration
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val sown = testTimeSource.markNow()
    delay(250)
    val sprouted = testTimeSource.markNow()
    println("${(sprouted - sown).inWholeMilliseconds} ms, in order: ${sown < sprouted}, now: ${sprouted == testTimeSource.markNow()}")
    backgroundScope.launch {
        delay(90_000)
        println("harvest at $currentTime")
    }
    advanceUntilIdle()
    println("idle at $currentTime")
    advanceTimeBy(Duration.INFINITE)
    println("for ever since: ${sown.elapsedNow() == Duration.INFINITE}")
}

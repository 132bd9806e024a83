// A block with no result gives `undefined`, so compare with `null`: `??` would take success for a timeout.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    for (steeping in listOf(100L, 900L)) {
        val done = withTimeoutOrNull(500) { delay(steeping) }
        println(if (done == null) "gave up at $currentTime" else "tea at $currentTime")
    }
}

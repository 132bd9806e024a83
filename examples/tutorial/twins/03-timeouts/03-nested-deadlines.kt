// Timeouts nest: each attempt has a limit, and so has the whole.
// The inner `withTimeoutOrNull` does not swallow the outer one's cancellation.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val contact = withTimeoutOrNull(2500) {
        for (frequency in listOf(16, 12, 9, 6)) {
            println("$currentTime ms: hailing on channel $frequency")
            val reply = withTimeoutOrNull(1000) { awaitCancellation() }
            println("$currentTime ms: reply: $reply")
        }
        "every channel tried"
    }
    println("$currentTime ms: outcome: $contact")
}

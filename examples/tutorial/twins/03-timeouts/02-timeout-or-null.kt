// `withTimeoutOrNull` gives `null` in place of the exception, which suits a fallback.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun forecast(town: String, latency: Long): String {
    delay(latency)
    return "drizzle in $town"
}

fun main() = runTest {
    println(withTimeoutOrNull(500) { forecast("Bergen", 120) } ?: "no word from Bergen")
    println(withTimeoutOrNull(500) { forecast("Nuuk", 9000) } ?: "no word from Nuuk")
    println("asked both in $currentTime ms")
}

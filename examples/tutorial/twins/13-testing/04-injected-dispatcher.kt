// Code that takes its dispatcher as a parameter can be put on the test's clock.
import kotlin.time.Duration.Companion.minutes
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun developFilm(darkroom: CoroutineDispatcher = Dispatchers.IO): String = withContext(darkroom) {
    delay(45.minutes)
    "24 prints"
}

fun main() = runTest {
    val prints = developFilm(StandardTestDispatcher(testScheduler))
    println("$prints after ${currentTime / 60_000} virtual minutes")
}

// `debounce` waits for a pause, `distinctUntilChanged` drops repeats, and `mapLatest` cancels stale work.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

val typing = flow {
    for ((text, pause) in listOf("o" to 80L, "ot" to 350L, "otter" to 900L, "otterx" to 60L, "otter" to 900L)) {
        emit(text)
        delay(pause)
    }
}

fun main() = runTest {
    typing
        .debounce(300)
        .distinctUntilChanged()
        .mapLatest { text ->
            println("$currentTime ms: searching for $text")
            delay(500)
            "pictures of $text"
        }
        .collect { println("$currentTime ms: showing $it") }
}

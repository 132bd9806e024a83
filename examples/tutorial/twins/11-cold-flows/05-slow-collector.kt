// A slow collector holds a flow up. `buffer` lets the flow run ahead, and `conflate` skips to the newest.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

val slides = flowOf("a", "b", "c", "d", "e").onEach { delay(40) }

suspend fun TestScope.takeNotes(style: String, lecture: Flow<String>) {
    val start = currentTime
    val notes = lecture.onEach { delay(100) }.toList()
    println("$style: ${notes.joinToString(" ")} in ${currentTime - start} ms")
}

fun main() = runTest {
    takeNotes("in step", slides)
    takeNotes("buffered", slides.buffer())
    takeNotes("conflated", slides.conflate())
}

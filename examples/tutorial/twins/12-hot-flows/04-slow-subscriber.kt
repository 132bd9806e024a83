// A slow subscriber holds up `emit` once the buffer is full, unless the flow may drop values.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

suspend fun TestScope.dictate(policy: BufferOverflow) {
    val speech = MutableSharedFlow<String>(extraBufferCapacity = 1, onBufferOverflow = policy)
    val typist = speech.onEach { delay(100) }.onEach { println("  typed \"$it\"") }.launchIn(this)
    val start = currentTime
    for (word in listOf("please", "find", "enclosed", "nothing")) {
        delay(10)
        speech.emit(word)
    }
    println("$policy: spoken in ${currentTime - start} ms")
    delay(1000)
    typist.cancel()
}

fun main() = runTest {
    dictate(BufferOverflow.SUSPEND)
    dictate(BufferOverflow.DROP_OLDEST)
}

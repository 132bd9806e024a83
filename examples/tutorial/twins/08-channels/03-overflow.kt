// A full channel can refuse a value, drop the oldest or drop the newest. `trySend` never suspends.
// Kotlin's named arguments are one options object.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*

suspend fun leaveMessages(policy: String, voicemail: Channel<String>) {
    val accepted = listOf("bank", "dentist", "plumber", "school").filter { voicemail.trySend(it).isSuccess }
    voicemail.close()
    println("$policy: accepted ${accepted.size}, kept ${voicemail.toList().joinToString()}")
}

fun main(): Unit = runBlocking {
    leaveMessages("room for two", Channel(2))
    leaveMessages("drop oldest", Channel(capacity = 2, onBufferOverflow = BufferOverflow.DROP_OLDEST))
    leaveMessages("drop latest", Channel(capacity = 2, onBufferOverflow = BufferOverflow.DROP_LATEST))
    leaveMessages("conflated", Channel(Channel.CONFLATED))
    leaveMessages("unlimited", Channel(Channel.UNLIMITED))
}

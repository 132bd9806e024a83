// `suspendCancellableCoroutine` turns a callback into a suspending call that unregisters when cancelled.
import kotlin.coroutines.*
import kotlinx.coroutines.*

var onScan: ((String) -> Unit)? = null

suspend fun nextBadge(): String = suspendCancellableCoroutine { continuation ->
    onScan = { badge -> continuation.resume(badge) }
    continuation.invokeOnCancellation { onScan = null }
}

fun scan(badge: String) {
    if (onScan == null) println("nobody is listening for $badge")
    onScan?.invoke(badge)
}

fun main(): Unit = runBlocking {
    val door = launch {
        while (true) println("door opens for ${nextBadge()}")
    }
    yield()
    scan("badge 17")
    yield()
    door.cancelAndJoin()
    scan("badge 52")
}

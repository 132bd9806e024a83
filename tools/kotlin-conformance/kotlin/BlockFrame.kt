import kotlin.coroutines.*
import kotlin.coroutines.intrinsics.*

/**
 * The stack frame that a coroutine's block would have if it were written out by hand.
 *
 * Kotlin reuses one continuation for the channel and lock waits of a frame, and that shows in the order of
 * cancellation. An interpreter has a new frame for each statement, so it makes those waits from here instead.
 */
class BlockFrame(context: CoroutineContext) {
    private lateinit var caller: Continuation<Any?>
    private val shared =
        context[ContinuationInterceptor]!!.interceptContinuation(Continuation<Any?>(context) { caller.resumeWith(it) })

    @Suppress("UNCHECKED_CAST")
    suspend fun <T> call(wait: (Continuation<Any?>) -> Any?): T = suspendCoroutineUninterceptedOrReturn { continuation ->
        caller = continuation as Continuation<Any?>
        wait(shared)
    }
}

private suspend fun blockFrame() = coroutineContext.let { world.frames.getOrPut(it) { BlockFrame(it) } }

/** `wait` must be a function reference: a lambda would have a frame of its own. */
@Suppress("UNCHECKED_CAST")
suspend fun <T> inBlockFrame(wait: suspend () -> T): T = blockFrame().call(wait as (Continuation<Any?>) -> Any?)

@Suppress("UNCHECKED_CAST")
suspend fun <A> inBlockFrame(wait: suspend (A) -> Unit, argument: A) {
    blockFrame().call<Any?> { (wait as (A, Continuation<Any?>) -> Any?)(argument, it) }
}

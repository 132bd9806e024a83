import kotlin.coroutines.Continuation
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*

// Where kotlinx.coroutines crashes, hangs or loses an element, and Korou does not follow it.
// The trace gets a mark there, and is compared up to the mark. docs/conformance.md describes each.

private fun defect(name: String) {
    if (world.trace.none { it.startsWith("defect") }) world.trace += "defect $name"
}

fun checkOnSend(channel: SendChannel<*>) {
    if (channel.javaClass.simpleName == "LazyActorCoroutine") defect("lazy-actor")
}

private val CLOSED_BY_JOB = Regex(""".*\.(ProducerCoroutine\.on(Completed|Cancelled)|ActorCoroutine\.onCancelling)""")

fun checkCloseHandler(handler: () -> Unit) {
    try {
        handler()
    } catch (failure: Throwable) {
        val caller = Throwable().stackTrace.dropWhile { it.methodName != "closeOrCancelImpl" }
            .firstOrNull { !it.className.endsWith("BufferedChannel") && !it.className.contains("SendChannel") }
        if (caller != null && CLOSED_BY_JOB.matches("${caller.className}.${caller.methodName}")) defect("close-handler")
        throw failure
    }
}

private fun Any.field(name: String) = generateSequence<Class<*>>(javaClass) { it.superclass }
    .flatMap { it.declaredFields.asSequence() }.firstOrNull { it.name.removeSuffix("\$volatile") == name }
    ?.apply { isAccessible = true }?.get(this)

/** A `flow` keeps the continuation of an `emit` that waited, and with it the job of that time. */
@OptIn(InternalCoroutinesApi::class)
suspend fun checkCancellable(collector: FlowCollector<*>, emit: suspend () -> Unit) {
    val job = currentCoroutineContext().job
    val kept = collector.field("intercepted")?.field("_reusableCancellableContinuation") as? Continuation<*>
    val keptJob = kept?.context?.job ?: job
    val watch = if (keptJob === job) null else job.invokeOnCompletion(onCancelling = true) {
        if (keptJob.isActive) defect("uncancellable-emit")
    }
    try { emit() } finally { watch?.dispose() }
}

private fun headOf(flow: SharedFlow<*>) = minOf(flow.field("minCollectorIndex") as Long, flow.field("replayIndex") as Long)

/** For a flow with no buffer, whether each `emit` in its queue still waits. A cancelled one leaves a gap. */
private fun queueOf(flow: SharedFlow<*>): List<Boolean>? {
    if (flow !in world.sharedFlows || flow.field("bufferCapacity") != 0) return null
    val cells = flow.field("buffer") as Array<*>? ?: return emptyList()
    val head = headOf(flow).toInt()
    val size = flow.field("bufferSize") as Int + flow.field("queueSize") as Int
    return List(size) { cells[(head + it) % cells.size]?.javaClass?.simpleName == "Emitter" }
}

private fun checkEmit(flow: SharedFlow<*>) {
    val queue = queueOf(flow) ?: return
    val isPassed = (flow.field("slots") as Array<*>?).orEmpty().any { it != null && it.field("index") as Long > headOf(flow) + queue.size }
    if (false in queue || isPassed) defect("cancelled-emit")
}

/** An operator may cancel an `emit`, and a subscriber step over the gap and the next `emit`, all between two statements. */
suspend fun emitChecked(flow: MutableSharedFlow<Int>, value: Int) {
    checkEmit(flow)
    val own = OpenEmit(flow, currentCoroutineContext().job)
    val open = world.openEmits.apply { add(own) }
    try {
        flow.emit(value)
    } catch (cancellation: CancellationException) {
        val isFollowed = open.drop(open.indexOf(own) + 1).any { it.flow === flow && it.job.isActive }
        if (isFollowed && queueOf(flow)?.contains(true) == false) defect("cancelled-emit")
        throw cancellation
    } finally {
        open.remove(own)
    }
}

class OpenEmit(val flow: SharedFlow<*>, val job: Job)

/** Whether an `emit` waits behind a gap, or has already been moved into one. */
private fun hasGap(flow: SharedFlow<*>) =
    queueOf(flow)?.let { true in it.dropWhile { waits -> waits } || flow.field("bufferSize") != 0 } ?: false

private const val CANCELLED_STATUS = 3L

/** Looks for the defects that no statement runs into by itself. */
fun checkObjects() {
    if (world.sharedFlows.any(::hasGap)) defect("cancelled-emit")
    val wasCancelled = world.watchedChannels.removeAll { it.field("sendersAndCloseStatus") as Long shr 60 == CANCELLED_STATUS }
    if (wasCancelled && Throwable().stackTrace.any { it.methodName == "expandBuffer" }) defect("reentrant-cancel")
}

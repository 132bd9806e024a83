import kotlin.coroutines.CoroutineContext
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

// The twin of this interpreter is in src/interpreter, which explains the parts.

const val FUEL = 500
const val HORIZON = 100L

class Failure(message: String) : Exception(message)

class World {
    val scheduler = TestCoroutineScheduler()
    val first = StandardTestDispatcher(scheduler)
    val second = StandardTestDispatcher(scheduler)
    val unconfined = UnconfinedTestDispatcher(scheduler)
    val limited = listOf(first.limitedParallelism(1), first.limitedParallelism(2))
    val objects = HashMap<String, Any>()
    val frames = HashMap<CoroutineContext, BlockFrame>()
    val jobs = ArrayList<Job>()
    val sharedFlows = ArrayList<SharedFlow<Int>>()
    val openEmits = mutableListOf<OpenEmit>()
    val watchedChannels = ArrayList<Channel<Int>>()
    val trace = ArrayList<String>()
    var fuel = FUEL
    var lastValue = 0
}

class Env(val collector: FlowCollector<Int>? = null, val producer: ProducerScope<Int>? = null)

@Volatile
lateinit var world: World

fun nextValue() = ++world.lastValue

fun log(text: String) {
    checkObjects()
    world.trace += "${world.scheduler.currentTime}ms $text"
}

fun Node.note(event: String, value: Any?) = log("$op#$id $event ${show(value)}".trimEnd())

fun Node.admit() = uses.all { it in world.objects } && world.fuel-- > 0

fun <T : Any> Node.define(value: T, vararg kinds: String): T {
    for (kind in kinds) world.objects["$kind#$id"] = value
    if ("job" in kinds) world.jobs += value as Job
    return value
}

@Suppress("UNCHECKED_CAST")
fun <T> Node.targets() = uses.map { world.objects[it] as T }

fun <T> Node.target() = targets<T>().first()

fun Node.exception() = if (mode == "cancellation") CancellationException("c$id") else Failure("f$id")

fun show(value: Any?): String = when (value) {
    Unit -> ""
    is Throwable -> describe(value, 2)
    is Collection<*> -> value.joinToString(",", "[", "]", transform = ::show)
    is ChannelResult<*> ->
        if (value.isClosed) "closed ${show(value.exceptionOrNull())}"
        else if (value.isSuccess) "success ${show(value.getOrNull())}" else "failure"
    else -> value.toString()
}

private val COMPARED_MESSAGES = Regex("Failure|(Job)?CancellationException|Closed.*")

private fun describe(error: Throwable, depth: Int): String = buildString {
    val name = error.javaClass.simpleName
    append(name)
    if (COMPARED_MESSAGES.matches(name) && "Continuation" !in error.message.orEmpty()) append("(${error.message})")
    if (depth == 0) return@buildString
    error.cause?.let { append("<${describe(it, depth - 1)}>") }
    // The JVM marks an uncaught failure with its context.
    for (later in error.suppressed) {
        if (later.javaClass.simpleName != "DiagnosticCoroutineContextException") append("+{${describe(later, depth - 1)}}")
    }
}

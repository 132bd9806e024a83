import kotlin.coroutines.CoroutineContext
import kotlin.js.Date
import kotlin.js.Promise
import kotlinx.coroutines.*

private external val process: dynamic

private external fun gc()

private external fun setImmediate(callback: () -> Unit)

/** The first argument is the peer's name. */
suspend fun main() {
    val args = process.argv.unsafeCast<Array<String>>().drop(2)
    val dispatcher = if (args[0] == "kotlin-js-tuned") SlicingDispatcher else Dispatchers.Default
    withContext(dispatcher) { runCase(args.drop(1)) }
}

/**
 * Dispatchers.Default waits for a `setTimeout(0)` after every 16 tasks, which is most of its time in
 * these cases. This one runs tasks for a few milliseconds and then waits for a `setImmediate`.
 */
private object SlicingDispatcher : CoroutineDispatcher() {
    private val tasks = ArrayDeque<Runnable>()
    private var isScheduled = false

    override fun dispatch(context: CoroutineContext, block: Runnable) {
        tasks.addLast(block)
        if (isScheduled) return
        isScheduled = true
        process.nextTick(::drain)
    }

    private fun drain() {
        var deadline = 0.0
        var done = 0
        while (true) {
            (tasks.removeFirstOrNull() ?: break).run()
            if (++done % 256 != 0) continue
            val now = Date.now()
            if (deadline == 0.0) deadline = now + 5 else if (now >= deadline) return setImmediate(::drain)
        }
        isScheduled = false
    }
}

fun readIfPresent(path: String): String? {
    val fs = process.getBuiltinModule("node:fs")
    return if (fs.existsSync(path) as Boolean) fs.readFileSync(path, "utf8") as String else null
}

fun liveHeap(): Double {
    gc()
    return process.memoryUsage().heapUsed as Double
}

suspend fun load(value: Int): Int = Promise.resolve(value).await()

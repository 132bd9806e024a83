import java.lang.management.ManagementFactory
import kotlin.concurrent.thread
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

/** Reads one program a line, and answers each with its trace on one line. */
fun main() {
    Thread.currentThread().setUncaughtExceptionHandler { _, failure -> log("uncaught ${show(failure)}") }
    world = World()
    watchForSpinning(Thread.currentThread())
    for (line in System.`in`.bufferedReader().lineSequence()) {
        println(interpret(NodeReader(line).read() as Node).joinToString("\t"))
    }
}

fun interpret(program: Node): List<String> {
    world = World()
    Dispatchers.setMain(world.second)
    val root = CoroutineScope(world.first).launch {
        program.enter(this)
        if (program.mode == null) program.within(this).runBody(program.body, Env())
        else supervisorScope { program.enter(this); program.within(this).runBody(program.body, Env()) }
    }
    root.invokeOnCompletion { program.note("ended", it) }
    runToHorizon()
    for (job in world.jobs.toList()) guarded { job.cancel() }
    runToHorizon()
    return world.trace
}

private fun runToHorizon() {
    guarded { world.scheduler.advanceTimeBy(HORIZON) }
    log("horizon ${world.jobs.joinToString("", transform = ::stateOf)}")
}

private fun guarded(action: () -> Unit) = runCatching(action).onFailure { log("escaped ${show(it)}") }

/**
 * An unconfined coroutine that uses a channel while that channel is resuming it can make Kotlin spin for ever,
 * waiting for its own thread. Then this answers with the trace so far and ends the JVM.
 */
private fun watchForSpinning(main: Thread) = thread(isDaemon = true) {
    fun cpuMillis() = ManagementFactory.getThreadMXBean().getThreadCpuTime(main.id) / 1_000_000
    do {
        val (watched, events, since) = Triple(world, world.trace.size, cpuMillis())
        Thread.sleep(250)
        val isStuck = world === watched && world.trace.size == events && cpuMillis() - since > 30
    } while (!isStuck || !main.stackTrace[0].className.startsWith("kotlinx.coroutines.channels."))
    println((world.trace + "defect spins").joinToString("\t"))
    Runtime.getRuntime().halt(0)
}

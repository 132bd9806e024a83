import kotlin.coroutines.*
import kotlinx.coroutines.*

fun stateOf(job: Job) = "${(if (job.isActive) 1 else 0) + (if (job.isCancelled) 2 else 0) + (if (job.isCompleted) 4 else 0)}"

fun Node.enter(scope: CoroutineScope) {
    define(scope, "scope")
    define(scope.coroutineContext.job, "job")
}

suspend fun Node.parentScope(): CoroutineScope = when {
    mode == "lexical" -> lexicalScope
    uses.isEmpty() -> CoroutineScope(currentCoroutineContext())
    else -> target()
}

fun Node.startMode() = CoroutineStart.valueOf(start ?: "DEFAULT")

fun Node.addedContext() = context.filter { it.admit() }.fold<Node, CoroutineContext>(EmptyCoroutineContext) { sum, node ->
    sum + elements.getValue(node.op)(node)
}

private val elements = mapOf<String, Node.() -> CoroutineContext>(
    "firstDispatcher" to { world.first },
    "secondDispatcher" to { world.second },
    "limitedParallelism" to { world.limited[count] },
    "UnconfinedTestDispatcher" to { world.unconfined },
    "Dispatchers.Unconfined" to { Dispatchers.Unconfined },
    "Dispatchers.Main" to { Dispatchers.Main },
    "NonCancellable" to { NonCancellable },
    "jobAsContext" to { target<Job>() },
    "CoroutineName" to { CoroutineName("n$id") },
    "CoroutineExceptionHandler" to { CoroutineExceptionHandler { _, failure -> handle(failure) } },
)

private fun Node.block(env: Env): suspend CoroutineScope.() -> Int = {
    enter(this)
    within(this).visit(Unit, env)
    id
}

val jobActions = mapOf<String, Action>(
    "throw" to { throw exception() },
    "Job" to { define(Job(targets<Job>().firstOrNull()), "job", "completable"); Unit },
    "SupervisorJob" to { define(SupervisorJob(targets<Job>().firstOrNull()), "job", "completable"); Unit },
    "CompletableDeferred" to { define(CompletableDeferred<Int>(targets<Job>().firstOrNull()), "job", "deferred", "promise"); Unit },
    "CoroutineScope" to { enter(CoroutineScope(world.first + addedContext())) },
    "cancel" to { target<Job>().cancel(if (mode == null) null else CancellationException("c$id")) },
    "cancelChildren" to { target<Job>().cancelChildren() },
    "start" to { target<Job>().start() },
    "state" to { target<Job>().run { listOf(stateOf(this), parent != null, children.map(::stateOf).toList()) } },
    "getCompleted" to { target<Deferred<Int>>().getCompleted() },
    "completeJob" to { target<CompletableJob>().run { if (mode == null) complete() else completeExceptionally(exception()) } },
    "completeDeferred" to {
        target<CompletableDeferred<Int>>().run { if (mode == null) complete(id) else completeExceptionally(exception()) }
    },
    "invokeOnCompletion" to { define(target<Job>().invokeOnCompletion { handle(it) }, "handle"); Unit },
    "dispose" to { target<DisposableHandle>().dispose() },
    "resume" to { target<Continuation<Int>>().run { if (mode == null) resume(id) else resumeWithException(exception()) } },
    "resumeOrRelease" to { target<CancellableContinuation<Int>>().resume(id) { cause, _, _ -> handle(cause) } },
    "cancelContinuation" to { target<CancellableContinuation<Int>>().cancel(mode?.let { exception() }) },
)

val jobStatements = mapOf<String, Statement>(
    "delay" to { delay(ms) },
    "yield" to { yield() },
    "awaitCancellation" to { awaitCancellation() },
    "ensureActive" to { currentCoroutineContext().ensureActive() },
    "cancelScope" to { lexicalScope.cancel(mode?.let { CancellationException("c$id") }) },
    "inspectContext" to { currentCoroutineContext().let { listOf(it.isActive, it[CoroutineName]?.name) } },
    "repeat" to { env -> repeat(count) { runBody(body, env) } },
    "try" to { env ->
        try {
            runBody(body, env)
        } catch (failure: Throwable) {
            runBody(catch ?: throw failure, env)
            if (mode == "rethrow") throw failure else Unit
        } finally {
            runBody(finally, env)
        }
    },
    "launch" to { env ->
        val block = block(env)
        define(parentScope().launch(addedContext(), startMode()) { block() }, "job"); Unit
    },
    "async" to { env -> define(parentScope().async(addedContext(), startMode(), block(env)), "job", "deferred"); Unit },
    "coroutineScope" to { env -> coroutineScope(block(env)) },
    "supervisorScope" to { env -> supervisorScope(block(env)) },
    "withContext" to { env -> withContext(addedContext(), block(env)) },
    "withTimeout" to { env -> withTimeout(ms, block(env)) },
    "withTimeoutOrNull" to { env -> withTimeoutOrNull(ms, block(env)) },
    "join" to { target<Job>().join() },
    "cancelAndJoin" to { target<Job>().cancelAndJoin() },
    "joinAll" to { targets<Job>().joinAll() },
    "await" to { target<Deferred<Int>>().await() },
    "awaitAll" to { targets<Deferred<Int>>().awaitAll() },
    "suspendCoroutine" to { suspendCoroutine<Int> { define(it, "continuation"); handle(Unit) } },
    "suspendCancellableCoroutine" to {
        suspendCancellableCoroutine<Int> { continuation ->
            define(continuation, "continuation", "cancellable")
            continuation.invokeOnCancellation { note("cancelled", it) }
            handle(Unit)
        }
    },
)

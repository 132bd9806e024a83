import kotlin.time.Duration.Companion.milliseconds
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

private typealias Ints = Flow<Int>

private fun Node.pipeline(): Ints {
    val source = flow.first()
    if (!source.admit()) return emptyFlow()
    return flow.drop(1).fold(sources.getValue(source.op)(source.within(lexicalScope))) { upstream, node ->
        if (node.admit()) operators.getValue(node.op)(node.within(lexicalScope), upstream) else upstream
    }
}

private fun Node.values() = List(count) { nextValue() }
private fun mix(a: Int, b: Int) = (a * 31 + b) % 1000
private suspend fun Node.see(value: Any?) = visit(value, Env())
private suspend fun Node.mapped(value: Int) = see(value).let { mix(value, id) }
private suspend fun Node.mixed(a: Int, b: Int) = see(listOf(a, b)).let { mix(a, b) }
private suspend fun Node.test(value: Int) = see(value).let { value % 3 != count }
private suspend fun Node.inner(value: Int) = see(value).let { pipeline() }

private val sources = mapOf<String, Node.() -> Ints>(
    "flow" to { flow { visit(Unit, Env(this)) } },
    "flowOf" to { flowOf(*values().toTypedArray()) },
    "asFlow" to { values().asFlow() },
    "emptyFlow" to { emptyFlow() },
    "channelFlow" to { channelFlow(producerBlock()) },
    "callbackFlow" to { callbackFlow(producerBlock()) },
    "receiveAsFlow" to { receiver.receiveAsFlow() },
    "consumeAsFlow" to { receiver.consumeAsFlow() },
    "hotFlow" to { target<SharedFlow<Int>>() },
    "onSubscription" to {
        val action: suspend FlowCollector<Int>.() -> Unit = { visit(Unit, Env(this)) }
        // Kotlin picks the overload by the declared type, which in a real program is StateFlow.
        target<SharedFlow<Int>>().let { if (it is StateFlow<Int>) it.onSubscription(action) else it.onSubscription(action) }
    },
    "subscriptionCount" to { target<MutableSharedFlow<Int>>().subscriptionCount },
)

private val operators = mapOf<String, Node.(Ints) -> Ints>(
    "map" to { it.map { value -> mapped(value) } },
    "mapNotNull" to { it.mapNotNull { value -> if (test(value)) value else null } },
    "filter" to { it.filter { value -> test(value) } },
    "filterNot" to { it.filterNot { value -> !test(value) } },
    "filterNotNull" to { it.map { value -> if (test(value)) value else null }.filterNotNull() },
    "onEach" to { it.onEach { value -> see(value) } },
    "transform" to { it.transform { value -> visit(value, Env(this)) } },
    "transformWhile" to { it.transformWhile { value -> visit(value, Env(this)); value % 3 != count } },
    "withIndex" to { it.withIndex().map { (index, value) -> mix(index, value) } },
    "scan" to { it.scan(0) { a, b -> mixed(a, b) } },
    "runningReduce" to { it.runningReduce { a, b -> mixed(a, b) } },
    "chunked" to { it.chunked(count + 1).map { chunk -> chunk.reduce(::mix) } },
    "take" to { it.take(count + 1) },
    "takeWhile" to { it.takeWhile { value -> test(value) } },
    "drop" to { it.drop(count) },
    "dropWhile" to { it.dropWhile { value -> test(value) } },
    "distinctUntilChanged" to { it.distinctUntilChanged() },
    "distinctUntilChangedBy" to { it.distinctUntilChangedBy { value -> value / 3 } },
    "debounce" to { it.debounce(ms) },
    "debounceEach" to { it.debounce { value -> value % 3 * ms } },
    "sample" to { it.sample(ms + 1) },
    "timeout" to { it.timeout(ms.milliseconds) },
    "buffer" to { it.buffer(capacity, overflowMode()) },
    "conflate" to { it.conflate() },
    "flowOn" to { it.flowOn(addedContext()) },
    "cancellable" to { it.cancellable() },
    "flatMapConcat" to { it.flatMapConcat { value -> inner(value) } },
    "flatMapMerge" to { it.flatMapMerge(count + 1) { value -> inner(value) } },
    "flatMapLatest" to { it.flatMapLatest { value -> inner(value) } },
    "flattenConcat" to { it.map { value -> inner(value) }.flattenConcat() },
    "flattenMerge" to { it.map { value -> inner(value) }.flattenMerge(count + 1) },
    "mapLatest" to { it.mapLatest { value -> mapped(value) } },
    "transformLatest" to { it.transformLatest { value -> visit(value, Env(this)) } },
    "merge" to { merge(it, pipeline()) },
    "zip" to { it.zip(pipeline()) { a, b -> mixed(a, b) } },
    "combine" to { it.combine(pipeline()) { a, b -> mixed(a, b) } },
    "combineThree" to { combine(it, pipeline(), pipeline()) { a, b, c -> mixed(mix(a, b), c) } },
    "combineTransform" to { it.combineTransform(pipeline()) { a, b -> visit(listOf(a, b), Env(this)) } },
    "onStart" to { it.onStart { visit(Unit, Env(this)) } },
    "onCompletion" to { it.onCompletion { cause -> visit(cause, Env(this)) } },
    "onEmpty" to { it.onEmpty { visit(Unit, Env(this)) } },
    "catch" to { it.catch { cause -> visit(cause, Env(this)) } },
    "retry" to { it.retry(count + 1L) { cause -> see(cause); true } },
    "retryWhen" to { it.retryWhen { cause, attempt -> visit(cause, Env(this)); attempt < count } },
)

/** The flow is written in `scope.run { }`, as it is in a class that owns the scope. */
private suspend fun <T> Node.inGivenScope(start: suspend Ints.(CoroutineScope) -> T) =
    parentScope().let { scope -> within(scope).pipeline().start(scope) }

private fun Node.started() = when (mode) {
    "Eagerly" -> SharingStarted.Eagerly
    "Lazily" -> SharingStarted.Lazily
    "WhileSubscribed" -> SharingStarted.WhileSubscribed(ms)
    else -> SharingStarted.WhileSubscribed(ms, count * 2L)
}

val hotFlowActions = mapOf<String, Action>(
    "MutableSharedFlow" to { 
        world.sharedFlows += define(MutableSharedFlow<Int>(count, capacity, overflowMode()), "hot", "mutable"); Unit
    },
    "MutableStateFlow" to { define(MutableStateFlow(0), "hot", "mutable", "state"); Unit },
    "tryEmit" to { target<MutableSharedFlow<Int>>().tryEmit(nextValue()) },
    "resetReplayCache" to { target<MutableSharedFlow<Int>>().resetReplayCache() },
    "replayCache" to { target<SharedFlow<Int>>().replayCache },
    "setValue" to { target<MutableStateFlow<Int>>().value = count; Unit },
    "compareAndSet" to { target<MutableStateFlow<Int>>().compareAndSet(count, count + 1) },
    "updateAndGet" to { target<MutableStateFlow<Int>>().updateAndGet { it + count } },
)

val flowStatements = mapOf<String, Statement>(
    "emit" to { env -> env.collector?.let { checkCancellable(it) { it.emit(nextValue()) } } ?: Unit },
    "emitAll" to { env -> env.collector?.let { checkCancellable(it) { it.emitAll(pipeline()) } } ?: Unit },
    "emitHot" to { emitChecked(target<MutableSharedFlow<Int>>(), nextValue()) },
    "collect" to { env -> pipeline().collect { visit(it, env) } },
    "collectIndexed" to { pipeline().collectIndexed { index, value -> see(listOf(index, value)) } },
    "collectLatest" to { pipeline().collectLatest { see(it) } },
    "toList" to { pipeline().toList() },
    "first" to { pipeline().first() },
    "firstOrNull" to { pipeline().firstOrNull { !test(it) } },
    "last" to { pipeline().last() },
    "single" to { pipeline().single() },
    "singleOrNull" to { pipeline().singleOrNull() },
    "fold" to { pipeline().fold(0) { a, b -> mixed(a, b) } },
    "reduce" to { pipeline().reduce { a, b -> mixed(a, b) } },
    "count" to { pipeline().count { test(it) } },
    "any" to { pipeline().any { !test(it) } },
    "all" to { pipeline().all { test(it) } },
    "launchIn" to { define(inGivenScope { launchIn(it) }, "job"); Unit },
    "produceIn" to { define(inGivenScope { produceIn(it) }, "receiver"); Unit },
    "shareIn" to { define(inGivenScope { shareIn(it, started(), count) }, "hot"); Unit },
    "stateIn" to { define(inGivenScope { stateIn(it, started(), 0) }, "hot"); Unit },
    "stateInAwaited" to { define(inGivenScope { stateIn(it) }, "hot").value },
)

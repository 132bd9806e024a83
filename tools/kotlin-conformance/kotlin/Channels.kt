import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.selects.*
import kotlinx.coroutines.sync.*

fun Node.overflowMode() = BufferOverflow.valueOf(overflow ?: "SUSPEND")

fun Node.producerBlock(): suspend ProducerScope<Int>.() -> Unit = {
    enter(this)
    define(channel, "sender")
    within(this).visit(Unit, Env(producer = this))
}

val Node.receiver get() = target<ReceiveChannel<Int>>()
private val Node.sender get() = target<SendChannel<Int>>()
private val Node.owner get() = mode?.intern()

val channelActions = mapOf<String, Action>(
    "Channel" to {
        val channel = define(Channel<Int>(capacity, overflowMode(), handler?.let { { handle(it) } }), "sender", "receiver")
        if (handler != null) world.watchedChannels += channel
        Unit
    },
    "trySend" to { sender.trySend(nextValue()) },
    "tryReceive" to { receiver.tryReceive() },
    "close" to { sender.close(mode?.let { exception() }) },
    "cancelChannel" to { receiver.cancel(mode?.let { CancellationException("c$id") }) },
    "invokeOnClose" to { sender.invokeOnClose { checkCloseHandler { handle(it) } } },
    "isClosedForSend" to { sender.isClosedForSend },
    "inspectReceiver" to { listOf(receiver.isClosedForReceive, receiver.isEmpty) },
    "Mutex" to { define(Mutex(count == 1), "mutex"); Unit },
    "tryLock" to { target<Mutex>().tryLock(owner) },
    "unlock" to { target<Mutex>().unlock(owner) },
    "inspectMutex" to { target<Mutex>().run { listOf(isLocked, holdsLock("a")) } },
    "Semaphore" to { define(Semaphore(capacity, count), "semaphore"); Unit },
    "tryAcquire" to { target<Semaphore>().tryAcquire() },
    "release" to { target<Semaphore>().release() },
    "availablePermits" to { target<Semaphore>().availablePermits },
)

private fun SelectBuilder<Int>.addClause(node: Node, element: Int, env: Env) = with(node) {
    val chosen: suspend (Any?) -> Int = { visit(it, env); id }
    when (op) {
        "onSend" -> sender.also(::checkOnSend).onSend(element) { chosen(Unit) }
        "onReceive" -> receiver.onReceive { chosen(it) }
        "onReceiveCatching" -> receiver.onReceiveCatching { chosen(it) }
        "onAwait" -> target<Deferred<Int>>().onAwait { chosen(it) }
        "onJoin" -> target<Job>().onJoin { chosen(Unit) }
        "onTimeout" -> onTimeout(ms) { chosen(Unit) }
        else -> error("Unknown clause $op")
    }
}

val channelStatements = mapOf<String, Statement>(
    "send" to { inBlockFrame(sender::send, nextValue()) },
    "receive" to { inBlockFrame(receiver::receive) },
    "receiveCatching" to { receiver.receiveCatching() },
    "forEach" to { env -> receiveUpTo(Int.MAX_VALUE, env) },
    "iterator" to { env -> receiveUpTo(count, env) },
    "consumeEach" to { env -> receiver.consume { receiveUpTo(Int.MAX_VALUE, env) } },
    "consume" to { env -> receiver.consume { visit(Unit, env) } },
    "channelToList" to { receiver.toList() },
    "receiveInHelper" to { note("sees", receiver.receive()) },
    "produce" to { define(parentScope().produce(addedContext(), capacity, producerBlock()), "receiver"); Unit },
    "actor" to { env ->
        val actor = parentScope().actor<Int>(addedContext(), capacity, startMode()) {
            enter(this)
            define(channel, "receiver")
            within(this).visit(Unit, env)
        }
        define(actor, "sender"); Unit
    },
    "sendOwn" to { env -> env.producer?.let { inBlockFrame(it::send, nextValue()) } ?: Unit },
    "awaitClose" to { env -> env.producer?.awaitClose { handle(Unit) } ?: Unit },
    "select" to { env ->
        val ready = clauses.filter { it.admit() }
        val elements = ready.map { if (it.op == "onSend") nextValue() else 0 }
        if (ready.isEmpty()) Unit else select<Int> { for ((clause, element) in ready zip elements) addClause(clause.within(lexicalScope), element, env) }
    },
    "lock" to { inBlockFrame(target<Mutex>()::lock, owner) },
    "acquire" to { inBlockFrame(target<Semaphore>()::acquire) },
    // Kotlin inlines these two into the caller's frame, as they are written out here.
    "withLock" to { env ->
        val mutex = target<Mutex>()
        inBlockFrame(mutex::lock, owner)
        try { visit(Unit, env) } finally { mutex.unlock(owner) }
    },
    "withPermit" to { env ->
        val semaphore = target<Semaphore>()
        inBlockFrame(semaphore::acquire)
        try { visit(Unit, env) } finally { semaphore.release() }
    },
)

private suspend fun Node.receiveUpTo(most: Int, env: Env) {
    val iterator = receiver.iterator()
    var left = most
    while (left-- > 0 && inBlockFrame(iterator::hasNext)) visit(iterator.next(), env)
}

// The cases of src/work/*/korou.ts, line for line. Sums are Doubles, because Long is slow in JavaScript.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.selects.select
import kotlinx.coroutines.sync.Mutex
import kotlinx.coroutines.sync.withLock

private const val COROUTINES = 100
private const val BUFFER = 64
private const val WORKERS = 8
private const val SUBSCRIBERS = 1000
private const val LONG = 3_600_000L

val workloads: Map<String, suspend (Int, Meter) -> Number> = mapOf(
    "launch" to { n, _ -> launchInline(n) },
    "async" to { n, _ -> coroutineScope { List(n) { i -> async { i } }.awaitAll().sumOf { it.toDouble() } } },
    "cancel" to { n, meter -> cancelSleepers(n) { meter.start() } },
    "heap" to { n, meter ->
        val before = liveHeap()
        cancelSleepers(n) { meter.report((liveHeap() - before) / n) }
    },
    "timeout" to { n, _ -> timeouts(n) },
    "yield" to { n, _ -> yields(n) },
    "ping-pong" to { n, _ -> pingPong(n) },
    "pipeline" to { n, _ -> pipeline(n) },
    "fan" to { n, _ -> fan(n) },
    "select" to { n, _ -> selectEither(n) },
    "mutex" to { n, _ -> contend(n) },
    "map-filter" to { n, _ -> sumOf(numbers(n).map { it * 3 }.filter { it % 2 == 0 }) },
    "suspending-map" to { n, _ -> sumOf(numbers(n).map { load(it) }) },
    "flat-map-merge" to { n, _ -> sumOf(numbers(n).flatMapMerge(16) { loaded(10) }) },
    "combine" to { n, _ -> combine(loaded(n), loaded(n)) { a, b -> a + b }.last() },
    "state" to { n, _ -> updateState(n) },
    "broadcast" to { n, _ -> broadcast(n) },
)

private fun share(total: Int, index: Int) = (total + index) / COROUTINES

private suspend fun launchInline(n: Int): Int {
    var done = 0
    coroutineScope {
        repeat(n) {
            launch {
                delay(10)
                done++
            }
        }
    }
    return done
}

private suspend fun cancelSleepers(n: Int, whileAsleep: () -> Unit): Int = coroutineScope {
    var asleep = 0
    var cleaned = 0
    val parent = launch {
        repeat(n) {
            launch {
                try {
                    asleep++
                    delay(LONG)
                } finally {
                    cleaned++
                }
            }
        }
    }
    while (asleep < n) yield()
    whileAsleep()
    parent.cancelAndJoin()
    cleaned
}

private suspend fun step(): Int {
    yield()
    return 1
}

private suspend fun timeouts(n: Int): Int {
    var done = 0
    coroutineScope {
        repeat(COROUTINES) { c ->
            launch {
                repeat(share(n, c)) {
                    val result = withTimeout(LONG) { step() }
                    done += result
                }
            }
        }
    }
    return done
}

private suspend fun yields(n: Int): Int {
    var done = 0
    coroutineScope {
        repeat(COROUTINES) { c ->
            launch {
                repeat(share(n, c)) {
                    yield()
                    done++
                }
            }
        }
    }
    return done
}

private suspend fun pingPong(n: Int): Int = coroutineScope {
    val ping = Channel<Int>()
    val pong = Channel<Int>()
    launch { repeat(n) { pong.send(ping.receive() + 1) } }
    var ball = 0
    repeat(n) {
        ping.send(ball)
        ball = pong.receive()
    }
    ball
}

private suspend fun pipeline(n: Int): Double = coroutineScope {
    val numbers = Channel<Int>(BUFFER)
    val incremented = Channel<Int>(BUFFER)
    val doubled = Channel<Int>(BUFFER)
    launch { repeat(n) { numbers.send(it) } }
    launch { repeat(n) { incremented.send(numbers.receive() + 1) } }
    launch { repeat(n) { doubled.send(incremented.receive() * 2) } }
    var total = 0.0
    repeat(n) { total += doubled.receive() }
    total
}

private suspend fun fan(n: Int): Double = coroutineScope {
    val tasks = Channel<Int>(BUFFER)
    val results = Channel<Int>(BUFFER)
    launch {
        repeat(n) { tasks.send(it) }
        tasks.close()
    }
    repeat(WORKERS) { launch { for (task in tasks) results.send(task * 2) } }
    var total = 0.0
    repeat(n) { total += results.receive() }
    total
}

private suspend fun selectEither(n: Int): Double = coroutineScope {
    val evens = Channel<Int>(BUFFER)
    val odds = Channel<Int>(BUFFER)
    launch { for (i in 0 until n step 2) evens.send(i) }
    launch { for (i in 1 until n step 2) odds.send(i) }
    var total = 0.0
    repeat(n) {
        total += select<Int> {
            evens.onReceive { it }
            odds.onReceive { it }
        }
    }
    total
}

private suspend fun contend(n: Int): Int {
    val mutex = Mutex()
    var counter = 0
    coroutineScope {
        repeat(COROUTINES) { c ->
            launch {
                repeat(share(n, c)) {
                    mutex.withLock {
                        val seen = counter
                        yield()
                        counter = seen + 1
                    }
                }
            }
        }
    }
    return counter
}

private fun numbers(n: Int) = flow { repeat(n) { emit(it) } }

private fun loaded(n: Int) = flow { repeat(n) { emit(load(it)) } }

private suspend fun sumOf(source: Flow<Int>) = source.fold(0.0) { total, value -> total + value }

private suspend fun updateState(n: Int): Double {
    var total = 0.0
    coroutineScope {
        val state = MutableStateFlow(0)
        launch { state.take(n + 1).collect { total += it } }
        repeat(n) {
            yield()
            state.update { it + 1 }
        }
    }
    return total
}

private suspend fun broadcast(n: Int): Double {
    var total = 0.0
    coroutineScope {
        val events = MutableSharedFlow<Int>(extraBufferCapacity = BUFFER)
        repeat(SUBSCRIBERS) { launch { events.take(n).collect { total += it } } }
        yield()
        repeat(n) { events.emit(it) }
    }
    return total
}

// The Kotlin side of src/run.ts: it runs one case and prints a line of JSON per run.
import kotlin.time.DurationUnit
import kotlin.time.TimeSource

class Meter {
    private var started = TimeSource.Monotonic.markNow()
    private var reported: Double? = null

    fun start() {
        started = TimeSource.Monotonic.markNow()
    }

    fun report(value: Double) {
        reported = value
    }

    fun value(): Double = reported ?: started.elapsedNow().toDouble(DurationUnit.MILLISECONDS)
}

private const val MOST_RUNS = 1000

/** The arguments are the case, and then the fields of a `Schedule`. */
suspend fun runCase(args: List<String>) {
    val workload = workloads.getValue(args[0])
    val (size, warmUpSize, warmUpMs, runs, measureMs) = args.drop(1).map { it.toInt() }

    suspend fun phase(n: Int, warmUp: Boolean, least: Int, ms: Int) {
        val started = TimeSource.Monotonic.markNow()
        var done = 0
        while (done < least || (done < MOST_RUNS && started.elapsedNow().inWholeMilliseconds < ms)) {
            val before = peakMemory()
            val meter = Meter()
            val result = workload(n, meter)
            val figures = """"value":${meter.value()},"result":$result"""
            println("""{"size":$n,"warmUp":$warmUp,$figures,"peakBefore":$before,"peakAfter":${peakMemory()}}""")
            done++
        }
    }

    phase(warmUpSize, true, 1, warmUpMs)
    phase(size, false, runs, measureMs)
}

/** Peak resident bytes, on Linux. */
private fun peakMemory(): Double? =
    readIfPresent("/proc/self/status")?.let { Regex("""VmHWM:\s*(\d+)""").find(it)!!.groupValues[1].toDouble() * 1024 }

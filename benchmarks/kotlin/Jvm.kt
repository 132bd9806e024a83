import java.io.File
import kotlinx.coroutines.runBlocking

fun main(args: Array<String>) = runBlocking { runCase(args.toList()) }

fun readIfPresent(path: String): String? = File(path).takeIf { it.exists() }?.readText()

fun liveHeap(): Double {
    System.gc()
    return Runtime.getRuntime().run { totalMemory() - freeMemory() }.toDouble()
}

/** The JVM has no promises, so the nearest thing is one trip through the dispatcher. */
suspend fun load(value: Int): Int {
    kotlinx.coroutines.yield()
    return value
}

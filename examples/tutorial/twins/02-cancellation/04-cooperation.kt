// Code that does not suspend runs on after a cancel, until it checks `isActive` or calls `ensureActive`.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    val scan = launch {
        for (bag in listOf("rucksack", "cello case", "hatbox", "trunk")) {
            ensureActive()
            if (bag == "cello case") cancel()
            println("scanned the $bag, belt running: $isActive")
        }
    }
    scan.join()
    println("belt stopped early: ${scan.isCancelled}")
}

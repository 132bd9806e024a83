// A `Semaphore` limits how many coroutines are in a section. A cancelled one gives its permit back.
import kotlinx.coroutines.*
import kotlinx.coroutines.sync.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val machines = Semaphore(2)
    val loads = listOf("towels", "woollens", "sheets", "jeans").map { load ->
        launch {
            machines.withPermit {
                println("$currentTime ms: $load in, machines free: ${machines.availablePermits}")
                delay(600)
                println("$currentTime ms: $load clean")
            }
        }
    }
    delay(100)
    println("$currentTime ms: too hot for wool")
    loads[1].cancel()
}

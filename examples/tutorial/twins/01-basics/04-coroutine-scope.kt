// `coroutineScope` returns only when everything launched in it has ended.
// This is structured concurrency: the caller sees one suspending call, and nothing outlives it.
import kotlinx.coroutines.*

suspend fun prepareFerry(): Unit = coroutineScope {
    launch {
        delay(20)
        println("passengers aboard")
    }
    launch {
        delay(60)
        println("lorries chained down")
    }
    println("ramp lowered")
}

fun main(): Unit = runBlocking {
    prepareFerry()
    println("casting off")
}

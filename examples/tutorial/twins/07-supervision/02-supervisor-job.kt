// A scope with a `SupervisorJob` survives its children's failures; one with a plain `Job` does not.
import kotlinx.coroutines.*

suspend fun testFairyLights(wiring: String, job: Job) {
    val handler = CoroutineExceptionHandler { _, e -> println("$wiring: ${e.message}") }
    val string = CoroutineScope(currentCoroutineContext() + job + handler)
    val green = string.launch { awaitCancellation() }
    string.launch { throw IllegalStateException("the red bulb blew") }.join()
    println("$wiring: the green bulb is lit: ${green.isActive}")
    job.cancelAndJoin()
}

fun main(): Unit = runBlocking {
    testFairyLights("in series", Job())
    testFairyLights("in parallel", SupervisorJob())
}

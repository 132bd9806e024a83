// A `CoroutineExceptionHandler` hears of a failure that reached a root coroutine.
// One on a child is never called, because the child hands its failure to its parent.
import kotlinx.coroutines.*

fun pager(owner: String) = CoroutineExceptionHandler { context, e ->
    println("$owner paged about ${context[CoroutineName]?.name}: ${e.message}")
}

fun main(): Unit = runBlocking {
    val nightly = CoroutineScope(coroutineContext + Job() + pager("operations"))
    val payroll = nightly.launch(CoroutineName("payroll")) {
        launch(CoroutineName("payslips") + pager("the print room")) {
            throw IllegalStateException("out of paper")
        }
    }
    payroll.join()
    println("the nightly scope is active: ${nightly.isActive}")
}

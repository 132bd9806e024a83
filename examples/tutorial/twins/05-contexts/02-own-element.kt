// Your own context element carries a value to every call below, without a parameter.
// In Korou the class is its own key, and `a + b` is `[a, b]` or `a.plus(b)`.
import kotlin.coroutines.*
import kotlinx.coroutines.*

class Tenant(val id: String) : AbstractCoroutineContextElement(Tenant) {
    companion object Key : CoroutineContext.Key<Tenant>
}

suspend fun query(table: String) {
    delay(10)
    val context = currentCoroutineContext()
    println("${context[CoroutineName]?.name} reads ${context[Tenant]?.id ?: "public"}.$table")
}

fun main(): Unit = runBlocking(CoroutineName("startup")) {
    query("plans")
    withContext(Tenant("acme") + CoroutineName("billing")) {
        launch { query("invoices") }
    }
    query("plans")
}

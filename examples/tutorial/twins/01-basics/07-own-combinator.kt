// Your own function runs a lambda with `invoke`, whether the lambda suspends or not.
// `range` is `1..n`, and `requireThat` is `require`.
import kotlinx.coroutines.*

suspend fun <T> knock(times: Int, door: suspend (Int) -> T?): T {
    require(times > 0) { "knock at least once, not $times times" }
    var answer: T? = null
    for (attempt in 1..times) answer = answer ?: door(attempt)
    return checkNotNull(answer) { "nobody came" }
}

fun main(): Unit = runBlocking {
    println(knock(3) { if (it == 2) "opened at knock $it" else null })
    for (times in 2 downTo 0) {
        try {
            println(knock(times) {
                delay(5)
                if (it == 2) "opened slowly" else null
            })
        } catch (e: Exception) {
            ensureActive()
            println("${e::class.simpleName}: ${e.message}")
        }
    }
}

// Catching around `await` is not enough: a failed `async` has already failed its scope.
// Catch inside the `async`, around the scope, or use a supervisor.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    try {
        coroutineScope {
            val visa = async<String> { throw IllegalArgumentException("the photo is too dark") }
            try {
                println(visa.await())
            } catch (e: IllegalArgumentException) {
                println("await threw: ${e.message}; scope active: $isActive")
            }
            delay(10)
            println("packing anyway")
        }
    } catch (e: IllegalArgumentException) {
        println("the scope threw too: ${e.message}")
    }
}

// `launch` returns a `Job`, which you can inspect and wait for.
import kotlinx.coroutines.*

fun main(): Unit = runBlocking {
    val primer = launch {
        delay(40)
        println("the primer is dry")
    }
    println("active: ${primer.isActive}, completed: ${primer.isCompleted}")
    primer.join()
    println("active: ${primer.isActive}, completed: ${primer.isCompleted}")
    println("on with the top coat")
}

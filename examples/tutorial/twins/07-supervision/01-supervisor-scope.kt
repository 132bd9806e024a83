// In a `supervisorScope` a child fails alone, so catching around `await` does work.
import kotlinx.coroutines.*

suspend fun loadPanel(panel: String): String {
    delay(20)
    if (panel == "traffic") throw IllegalStateException("the $panel feed is down")
    return "$panel panel ready"
}

fun main(): Unit = runBlocking {
    supervisorScope {
        val panels = listOf("tides", "traffic", "pollen").map { async { loadPanel(it) } }
        for (panel in panels) {
            try {
                println(panel.await())
            } catch (e: IllegalStateException) {
                println("blank panel: ${e.message}")
            }
        }
    }
}

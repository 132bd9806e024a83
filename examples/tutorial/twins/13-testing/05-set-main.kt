// `setMain` puts `Dispatchers.Main` on the test's clock, for code that makes its own `MainScope`.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun showToast(text: String): StateFlow<String?> {
    val toast = MutableStateFlow<String?>(text)
    MainScope().launch {
        delay(4000)
        toast.value = null
    }
    return toast.asStateFlow()
}

fun main() = runTest {
    Dispatchers.setMain(StandardTestDispatcher(testScheduler))
    try {
        val toast = showToast("draft saved")
        advanceTimeBy(3999)
        println("$currentTime ms: ${toast.value}")
        advanceUntilIdle()
        println("$currentTime ms: ${toast.value}")
    } finally {
        Dispatchers.resetMain()
    }
}

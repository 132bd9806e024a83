// A state that equals the last is skipped, so port a data class as a plain object.
// An event with no content is `emit()`.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

data class Basket(val items: List<String>)

fun main() = runTest(UnconfinedTestDispatcher()) {
    val basket = MutableStateFlow(Basket(listOf()))
    val bell = MutableSharedFlow<Unit>()
    basket.onEach { println("items: ${it.items.size}") }.launchIn(backgroundScope)
    bell.onEach { println("ding") }.launchIn(backgroundScope)
    repeat(2) {
        basket.value = Basket(listOf("figs"))
        bell.emit(Unit)
    }
}

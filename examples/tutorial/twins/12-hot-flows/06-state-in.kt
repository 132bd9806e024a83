// `combine` and `stateIn` derive one state from others. It follows them a moment later, not at once.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

fun main() = runTest {
    val nights = MutableStateFlow(2)
    val rate = MutableStateFlow(70)
    val total = combine(nights, rate) { count, euros -> "${count * euros} euros" }
    val bill = total.stateIn(backgroundScope, SharingStarted.Eagerly, "working it out")
    println("at first: ${bill.value}")
    delay(1)
    println("then: ${bill.value}")
    nights.value = 5
    rate.value = 60
    println("just after two changes: ${bill.value}")
    delay(1)
    println("then: ${bill.value}")
}

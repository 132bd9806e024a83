// A `StateFlow` always has a value. A collector gets the latest, and misses equal or overtaken ones.
// Plain objects compare by content, as data classes do.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*

data class Oven(val degrees: Int, val fan: Boolean)

fun main(): Unit = runBlocking {
    val oven = MutableStateFlow(Oven(20, false))
    val display = launch { oven.collect { println("display: ${it.degrees} degrees, fan ${it.fan}") } }
    yield()
    oven.value = Oven(20, false)
    yield()
    oven.value = Oven(120, false)
    oven.value = Oven(180, false)
    yield()
    oven.update { it.copy(fan = true) }
    yield()
    display.cancel()
    println("read without collecting: ${oven.value.degrees} degrees")
}

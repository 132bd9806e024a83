// `zip` pairs values off one to one. `combine` reacts to either side, with the latest of the other.
import kotlinx.coroutines.*
import kotlinx.coroutines.flow.*
import kotlinx.coroutines.test.*

val home = flowOf(1, 2, 3).onEach { delay(200) }
val away = flowOf(1, 2).onEach { delay(270) }

fun main() = runTest {
    home.zip(away) { ours, theirs -> "home goal $ours is answered by away goal $theirs" }
        .collect { println(it) }
    home.onStart { emit(0) }
        .combine(away.onStart { emit(0) }) { ours, theirs -> "$ours-$theirs" }
        .collect { println("scoreboard: $it") }
}

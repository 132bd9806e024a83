// `awaitAll` gives results in the order you asked, whatever order they finish in.
import kotlinx.coroutines.*
import kotlinx.coroutines.test.*

suspend fun engrave(word: String): String {
    delay(word.length * 100L)
    println("finished \"$word\"")
    return word.uppercase()
}

fun main() = runTest {
    val plates = listOf("fortune", "favours", "the", "bold").map { async { engrave(it) } }
    println(plates.awaitAll().joinToString(" "))
}

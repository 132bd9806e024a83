// A `suspend fun` is a `function*`, and each call to one takes `yield*`.
// Suspending calls run one after another and return values, like any other call.
import kotlinx.coroutines.*

suspend fun weigh(parcel: String): Int {
    println("weighing the $parcel")
    delay(20)
    return 1200
}

suspend fun postage(grams: Int): Int {
    println("looking up the rate for $grams g")
    delay(20)
    return if (grams > 1000) 9 else 4
}

fun main(): Unit = runBlocking {
    val grams = weigh("teapot")
    println("that will be ${postage(grams)} euros")
}

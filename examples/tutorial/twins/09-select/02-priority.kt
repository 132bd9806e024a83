// When several clauses are ready the first one wins, which makes a priority queue of two channels.
import kotlinx.coroutines.*
import kotlinx.coroutines.channels.*
import kotlinx.coroutines.selects.*

fun main(): Unit = runBlocking {
    val urgent = Channel<String>(5)
    val routine = Channel<String>(5)
    routine.send("a hamster's check-up")
    routine.send("a parrot's claws")
    urgent.send("a dog that ate a sock")
    for (slot in 1..4) {
        select {
            urgent.onReceive { println("slot $slot, urgent: $it") }
            routine.onReceive { println("slot $slot, routine: $it") }
        }
        if (slot == 2) urgent.send("a limping goat")
    }
}

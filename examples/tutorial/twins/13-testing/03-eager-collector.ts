// A collector on an `UnconfinedTestDispatcher` runs at once, so it sees every state that a queued one misses.
import { MutableStateFlow } from "korou"
import { runTest, UnconfinedTestDispatcher } from "korou/test"

await runTest(function* ({ backgroundScope, testScheduler, runCurrent }) {
  const order = MutableStateFlow("placed")
  const queued: string[] = []
  const eager: string[] = []
  backgroundScope.launch(() => order.toList(queued))
  backgroundScope.launch(UnconfinedTestDispatcher(testScheduler), () => order.toList(eager))
  order.value = "packed"
  order.value = "shipped"
  runCurrent()
  console.log(`queued: ${queued.join(", ")}`)
  console.log(`eager: ${eager.join(", ")}`)
})

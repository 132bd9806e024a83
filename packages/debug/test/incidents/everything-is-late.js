import { CoroutineName, delay, runBlocking } from "korou"
import { recordTrace } from "korou/debug"

function* exportOrders() {
  for (const end = performance.now() + 300; performance.now() < end;);
  yield* delay(1)
}

recordTrace({ slowStep: 50, limit: 0 })
await runBlocking(CoroutineName("report"), exportOrders)

// `select` waits for several things and takes the first. Its clauses are its arguments.
// It does not cancel the others: that is up to you.
import { async, delay, select, type Suspend } from "korou"
import { runTest } from "korou/test"

function* arrive(transport: string, minutes: number): Suspend<number> {
  try {
    yield* delay(minutes * 60_000)
    return minutes
  } finally {
    console.log(`no longer waiting for the ${transport}`)
  }
}

await runTest(function* ({ coroutineContext }) {
  const bus = async(() => arrive("bus", 11))
  const tram = async(() => arrive("tram", 4))
  const ride = yield* select(
    bus.onAwait((minutes) => `took the bus after ${minutes} minutes`),
    tram.onAwait((minutes) => `took the tram after ${minutes} minutes`),
  )
  console.log(ride)
  coroutineContext.cancelChildren()
})

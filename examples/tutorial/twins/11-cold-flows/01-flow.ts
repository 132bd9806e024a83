// A flow is a recipe for values. It runs afresh for each collector, and `emit` waits for that collector.
import { delay, flow, runBlocking } from "korou"

const stops = flow(function* ({ emit }) {
  console.log("the train leaves the depot")
  for (const stop of ["Mill Lane", "Harbour"]) {
    yield* delay(10)
    yield* emit(stop)
    console.log("doors closing")
  }
})

await runBlocking(function* () {
  console.log("nothing moves until somebody collects")
  yield* stops.collect((stop) => console.log(`this is ${stop}`))
  console.log(`the second trip calls at ${yield* stops.count()} stops`)
})

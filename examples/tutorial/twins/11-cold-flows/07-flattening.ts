// When each value starts a flow, those flows can queue, overlap or replace one another.
import { delay, flow, type Flow, flowOf } from "korou"
import { runTest } from "korou/test"

const rockets = flowOf("red", "gold").onEach(() => delay(100))

function fire(colour: string): Flow<string> {
  return flow(function* ({ emit }) {
    yield* emit(`${colour} rises`)
    yield* delay(250)
    yield* emit(`${colour} bursts`)
  })
}

await runTest(function* () {
  console.log(`concat: ${(yield* rockets.flatMapConcat(fire).toList()).join(", ")}`)
  console.log(`merge: ${(yield* rockets.flatMapMerge(fire).toList()).join(", ")}`)
  console.log(`latest: ${(yield* rockets.flatMapLatest(fire).toList()).join(", ")}`)
})

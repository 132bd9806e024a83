// `flow` emits from one coroutine only. `channelFlow` may send from many, and `flowOn` sets their context.
import { channelFlow, CoroutineName, currentCoroutineContext, delay, launch } from "korou"
import { runTest } from "korou/test"

const sightings = channelFlow<string>(function* ({ send }) {
  for (const [bird, wait] of Object.entries({ heron: 300, wren: 100, kite: 200 })) {
    launch(function* ({ coroutineContext }) {
      yield* delay(wait)
      yield* send(`a ${bird}, seen from the ${coroutineContext.get(CoroutineName)?.name}`)
    })
  }
})

await runTest(CoroutineName("office"), function* () {
  yield* sightings
    .flowOn(CoroutineName("hide"))
    .collect((bird) => console.log(`the ${currentCoroutineContext().get(CoroutineName)?.name} logs ${bird}`))
})

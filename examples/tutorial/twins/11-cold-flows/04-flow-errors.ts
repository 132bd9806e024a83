// `retry` restarts a failed flow, `catch` replaces the failure, and `onCompletion` sees how it ended.
// Each of them acts only on what is above it.
import { flow, IllegalStateException, runBlocking } from "korou"

const broadcast = flow(function* ({ emit }) {
  yield* emit("kick-off")
  throw new IllegalStateException("signal lost")
})

await runBlocking(function* () {
  yield* broadcast
    .onCompletion((cause) => console.log(`camera off: ${(cause as Error | null)?.message}`))
    .retry(2, (cause) => cause instanceof IllegalStateException)
    .catch((_, { emit }) => emit("highlights from last season"))
    .onCompletion((cause) => console.log(`programme over, failed: ${cause !== null}`))
    .collect((scene) => console.log(`on air: ${scene}`))
})

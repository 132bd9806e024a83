// A scope with a `SupervisorJob` survives its children's failures; one with a plain `Job` does not.
import {
  awaitCancellation,
  CoroutineExceptionHandler,
  CoroutineScope,
  currentCoroutineContext,
  IllegalStateException,
  Job,
  runBlocking,
  SupervisorJob,
  type Suspend,
} from "korou"

function* testFairyLights(wiring: string, job: Job): Suspend<void> {
  const handler = CoroutineExceptionHandler((_, e) => console.log(`${wiring}: ${(e as Error).message}`))
  const string = CoroutineScope([currentCoroutineContext(), job, handler])
  const green = string.launch(() => awaitCancellation())
  yield* string
    .launch(function* () {
      throw new IllegalStateException("the red bulb blew")
    })
    .join()
  console.log(`${wiring}: the green bulb is lit: ${green.isActive}`)
  yield* job.cancelAndJoin()
}

await runBlocking(function* () {
  yield* testFairyLights("in series", Job())
  yield* testFairyLights("in parallel", SupervisorJob())
})

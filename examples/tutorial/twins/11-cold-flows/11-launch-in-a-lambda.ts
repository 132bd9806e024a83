// A `launch` in a flow's lambda belongs to the scope around the collection, and outlives the operator.
import { CoroutineName, currentCoroutineContext, delay, flow, launch, withTimeout } from "korou"
import { runTest } from "korou/test"

await runTest(CoroutineName("editor"), function* (test) {
  const edits = flow<string>(function* ({ emit }) {
    yield* emit("draft")
    yield* delay(5)
    yield* withTimeout(1, () => emit("final"))
  })
  function* save(edit: string) {
    yield* delay(100)
    console.log(`${test.currentTime}: ${currentCoroutineContext().get(CoroutineName)?.name} saved ${edit}`)
  }
  yield* edits.collectLatest((it) => launch(() => save(`the latest ${it}`)))
  yield* edits.debounce(3).collect((it) => launch(() => save(`the settled ${it}`)))
  yield* edits.collect((it) => launch(() => save(`every ${it}`)))
  console.log(`${test.currentTime}: collected`)
  edits
    .onEach((it) => launch(() => save(`the upstream ${it}`)))
    .flowOn(CoroutineName("reader"))
    .launchIn(test)
})

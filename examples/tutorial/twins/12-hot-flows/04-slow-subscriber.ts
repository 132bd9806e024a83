// A slow subscriber holds up `emit` once the buffer is full, unless the flow may drop values.
import { BufferOverflow, delay, MutableSharedFlow, type Suspend } from "korou"
import { runTest, type TestScope } from "korou/test"

function* dictate(test: TestScope, policy: BufferOverflow): Suspend<void> {
  const speech = MutableSharedFlow<string>({ extraBufferCapacity: 1, onBufferOverflow: policy })
  const typist = speech
    .onEach(() => delay(100))
    .onEach((word) => console.log(`  typed "${word}"`))
    .launchIn(test)
  const start = test.currentTime
  for (const word of ["please", "find", "enclosed", "nothing"]) {
    yield* delay(10)
    yield* speech.emit(word)
  }
  console.log(`${policy}: spoken in ${test.currentTime - start} ms`)
  yield* delay(1000)
  typist.cancel()
}

await runTest(function* (test) {
  yield* dictate(test, BufferOverflow.SUSPEND)
  yield* dictate(test, BufferOverflow.DROP_OLDEST)
})

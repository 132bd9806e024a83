// A slow collector holds a flow up. `buffer` lets the flow run ahead, and `conflate` skips to the newest.
import { delay, type Flow, flowOf, type Suspend } from "korou"
import { runTest, type TestScope } from "korou/test"

const slides = flowOf("a", "b", "c", "d", "e").onEach(() => delay(40))

function* takeNotes(test: TestScope, style: string, lecture: Flow<string>): Suspend<void> {
  const start = test.currentTime
  const notes = yield* lecture.onEach(() => delay(100)).toList()
  console.log(`${style}: ${notes.join(" ")} in ${test.currentTime - start} ms`)
}

await runTest(function* (test) {
  yield* takeNotes(test, "in step", slides)
  yield* takeNotes(test, "buffered", slides.buffer())
  yield* takeNotes(test, "conflated", slides.conflate())
})

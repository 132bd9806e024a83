// `debounce` waits for a pause, `distinctUntilChanged` drops repeats, and `mapLatest` cancels stale work.
import { delay, flow } from "korou"
import { runTest } from "korou/test"

const typing = flow(function* ({ emit }) {
  for (const [text, pause] of [
    ["o", 80],
    ["ot", 350],
    ["otter", 900],
    ["otterx", 60],
    ["otter", 900],
  ] as const) {
    yield* emit(text)
    yield* delay(pause)
  }
})

await runTest(function* (test) {
  yield* typing
    .debounce(300)
    .distinctUntilChanged()
    .mapLatest(function* (text) {
      console.log(`${test.currentTime} ms: searching for ${text}`)
      yield* delay(500)
      return `pictures of ${text}`
    })
    .collect((results) => console.log(`${test.currentTime} ms: showing ${results}`))
})

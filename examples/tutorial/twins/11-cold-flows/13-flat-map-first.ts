// `flatMapFirst` ignores elements while one is being handled, so a double click orders once.
// Kotlin has no such operator, so its twin builds one.
import { delay, flow, flowOf } from "korou"
import { runTest } from "korou/test"

const order = (click: number) =>
  flow(function* ({ emit }) {
    try {
      yield* emit(`sending order ${click}`)
      yield* delay(250)
      yield* emit(`order ${click} is placed`)
    } finally {
      console.log(`the button is free after order ${click}`)
    }
  })

await runTest(function* (test) {
  const clicks = flowOf(1, 2, 3, 4, 5)
    .onEach(() => delay(100))
    .onEach((click) => console.log(`${test.currentTime} ms: click ${click}`))
  yield* clicks.flatMapFirst(order).collect((step) => console.log(`${test.currentTime} ms: ${step}`))
  console.log(`${yield* clicks.flatMapFirst(order).first()}, and left at ${test.currentTime} ms`)
})

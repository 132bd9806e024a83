// A state that equals the last is skipped, so port a data class as a plain object.
// An event with no content is `emit()`.
import { MutableSharedFlow, MutableStateFlow, range } from "korou"
import { runTest, UnconfinedTestDispatcher } from "korou/test"

type Basket = Readonly<Record<"items", string[]>>

await runTest(UnconfinedTestDispatcher(), function* ({ backgroundScope }) {
  const basket = MutableStateFlow<Basket>({ items: [] })
  const bell = MutableSharedFlow<void>()
  basket.onEach((it) => console.log(`items: ${it.items.length}`)).launchIn(backgroundScope)
  bell.onEach(() => console.log("ding")).launchIn(backgroundScope)
  for (const _ of range(1, 2)) {
    basket.value = { items: ["figs"] }
    yield* bell.emit()
  }
})

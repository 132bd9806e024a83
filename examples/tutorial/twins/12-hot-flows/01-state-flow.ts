// A `StateFlow` always has a value. A collector gets the latest, and misses equal or overtaken ones.
// Plain objects compare by content, as data classes do.
import { launch, MutableStateFlow, runBlocking, yieldNow } from "korou"

type Oven = { degrees: number; fan: boolean }

await runBlocking(function* () {
  const oven = MutableStateFlow<Oven>({ degrees: 20, fan: false })
  const display = launch(() =>
    oven.collect((it) => console.log(`display: ${it.degrees} degrees, fan ${it.fan}`)),
  )
  yield* yieldNow()
  oven.value = { degrees: 20, fan: false }
  yield* yieldNow()
  oven.value = { degrees: 120, fan: false }
  oven.value = { degrees: 180, fan: false }
  yield* yieldNow()
  oven.update((it) => ({ ...it, fan: true }))
  yield* yieldNow()
  display.cancel()
  console.log(`read without collecting: ${oven.value.degrees} degrees`)
})

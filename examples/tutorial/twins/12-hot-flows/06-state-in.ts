// `combine` and `stateIn` derive one state from others. It follows them a moment later, not at once.
import { combine, delay, MutableStateFlow, SharingStarted } from "korou"
import { runTest } from "korou/test"

await runTest(function* ({ backgroundScope }) {
  const nights = MutableStateFlow(2)
  const rate = MutableStateFlow(70)
  const total = combine(nights, rate, (count, euros) => `${count * euros} euros`)
  const bill = total.stateIn(backgroundScope, SharingStarted.Eagerly, "working it out")
  console.log(`at first: ${bill.value}`)
  yield* delay(1)
  console.log(`then: ${bill.value}`)
  nights.value = 5
  rate.value = 60
  console.log(`just after two changes: ${bill.value}`)
  yield* delay(1)
  console.log(`then: ${bill.value}`)
})

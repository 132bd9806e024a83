// `setMain` puts `Dispatchers.Main` on the test's clock, for code that makes its own `MainScope`.
import { delay, MainScope, MutableStateFlow, type StateFlow } from "korou"
import { resetMain, runTest, setMain, StandardTestDispatcher } from "korou/test"

function showToast(text: string): StateFlow<string | null> {
  const toast = MutableStateFlow<string | null>(text)
  MainScope().launch(function* () {
    yield* delay(4000)
    toast.value = null
  })
  return toast.asStateFlow()
}

await runTest(function* (test) {
  setMain(StandardTestDispatcher(test.testScheduler))
  try {
    const toast = showToast("draft saved")
    test.advanceTimeBy(3999)
    console.log(`${test.currentTime} ms: ${toast.value}`)
    test.advanceUntilIdle()
    console.log(`${test.currentTime} ms: ${toast.value}`)
  } finally {
    resetMain()
  }
})

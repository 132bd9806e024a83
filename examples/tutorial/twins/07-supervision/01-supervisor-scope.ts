// In a `supervisorScope` a child fails alone, so catching around `await` does work.
import { async, delay, IllegalStateException, runBlocking, supervisorScope, type Suspend } from "korou"

function* loadPanel(panel: string): Suspend<string> {
  yield* delay(20)
  if (panel === "traffic") throw new IllegalStateException(`the ${panel} feed is down`)
  return `${panel} panel ready`
}

await runBlocking(function* () {
  yield* supervisorScope(function* () {
    const panels = ["tides", "traffic", "pollen"].map((panel) => async(() => loadPanel(panel)))
    for (const panel of panels) {
      try {
        console.log(yield* panel.await())
      } catch (e) {
        if (!(e instanceof IllegalStateException)) throw e
        console.log(`blank panel: ${e.message}`)
      }
    }
  })
})

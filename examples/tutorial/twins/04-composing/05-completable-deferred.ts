// A `CompletableDeferred` is a result that you set yourself. The first value wins, and every waiter gets it.
import { CompletableDeferred, delay, joinAll, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const gate = CompletableDeferred<string>()
  const waiting = ["the crew", "the caterer"].map((who) =>
    launch(function* () {
      console.log(`${who} heads for gate ${yield* gate.await()}`)
    }),
  )
  yield* delay(20)
  console.log(`announced B7: ${gate.complete("B7")}`)
  console.log(`announced C2: ${gate.complete("C2")}`)
  yield* joinAll(waiting)
  console.log(`a latecomer reads ${yield* gate.await()} off the board`)
})

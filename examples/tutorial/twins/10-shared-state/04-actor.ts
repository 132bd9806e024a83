// An `actor` owns its state and handles one message at a time, so it needs no lock.
// A `CompletableDeferred` in the message carries the reply.
import { actor, CompletableDeferred, coroutineScope, delay, launch, runBlocking } from "korou"

type Loan = { title: string; granted: CompletableDeferred<boolean> }

await runBlocking(function* () {
  const librarian = actor<Loan>(function* ({ channel }) {
    const shelf = new Set(["the atlas", "the almanac"])
    yield* channel.forEach(function* (loan) {
      yield* delay(10)
      loan.granted.complete(shelf.delete(loan.title))
    })
    console.log(`closing with ${shelf.size} books on the shelf`)
  })
  yield* coroutineScope(function* () {
    for (const title of ["the atlas", "the atlas", "the almanac"]) {
      launch(function* () {
        const granted = CompletableDeferred<boolean>()
        yield* librarian.send({ title, granted })
        console.log(`borrowed ${title}: ${yield* granted.await()}`)
      })
    }
  })
  librarian.close()
})

import { joinAll, launch, yieldNow } from "korou"
import { exploreSchedules } from "korou/test"

function* twoBookings() {
  let seats = 1
  function* book() {
    if (seats === 0) return
    yield* yieldNow()
    if (--seats < 0) throw new Error("The seat was sold twice")
  }
  const early = launch(book)
  const late = launch(function* () {
    yield* yieldNow()
    yield* book()
  })
  yield* joinAll(early, late)
}

await exploreSchedules({ runs: 200 }, twoBookings).catch((error) => console.log(error.message))

// A `Mutex` keeps others out across suspensions, which prevents the double booking. Waiters enter in order.
import { coroutineScope, delay, launch, Mutex, runBlocking, type Suspend } from "korou"

const boxOffice = Mutex()
let seats = 1

function book(customer: string): Suspend<string> {
  return boxOffice.withLock(function* () {
    if (seats === 0) return `sold out for the ${customer}`
    yield* delay(20)
    seats -= 1
    return `ticket for the ${customer}`
  })
}

await runBlocking(function* () {
  yield* coroutineScope(function* () {
    for (const customer of ["critic", "student", "tourist"]) {
      launch(function* () {
        console.log(yield* book(customer))
      })
    }
  })
  console.log(`seats left: ${seats}, locked: ${boxOffice.isLocked}`)
})

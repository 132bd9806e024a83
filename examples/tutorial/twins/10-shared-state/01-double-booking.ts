// One thread does not rule out races: state can change at any suspension between a check and a write.
import { coroutineScope, delay, launch, runBlocking, type Suspend } from "korou"

let seats = 1

function* book(customer: string): Suspend<void> {
  if (seats === 0) return console.log(`sold out for the ${customer}`)
  yield* delay(20)
  seats -= 1
  console.log(`ticket for the ${customer}`)
}

await runBlocking(function* () {
  yield* coroutineScope(function* () {
    launch(() => book("critic"))
    launch(() => book("student"))
  })
  console.log(`seats left: ${seats}`)
})

// Operators are methods, and their lambdas may suspend. `take` stops the flow once it has enough.
import { delay, flowOf, runBlocking, type Suspend } from "korou"

function* weigh(apple: number): Suspend<number> {
  yield* delay(5)
  return 90 + ((apple * 37) % 80)
}

await runBlocking(function* () {
  const bag = yield* flowOf(1, 2, 3, 4, 5, 6, 7, 8)
    .onEach((apple) => console.log(`picked apple ${apple}`))
    .map((apple) => weigh(apple))
    .filter((grams) => grams >= 125)
    .take(3)
    .runningReduce((total, grams) => total + grams)
    .toList()
  console.log(`the scales read ${bag.join(", ")}`)
})

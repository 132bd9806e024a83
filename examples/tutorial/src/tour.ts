// A short tour of Korou, which `npm start` runs: one evening in a small restaurant.
import * as Effect from "effect/Effect"
import {
  asFlow,
  async,
  awaitAll,
  Channel,
  coroutineScope,
  delay,
  launch,
  NonCancellable,
  runBlocking,
  type Suspend,
  withContext,
  withTimeoutOrNull,
} from "korou"

const opened = performance.now()

function say(line: string): void {
  console.log(`  ${((performance.now() - opened) / 1000).toFixed(2)} s  ${line}`)
}

function chapter(title: string, lesson: string): void {
  console.log(`\n${title}: ${lesson}`)
}

function* cook(dish: string, millis: number): Suspend<string> {
  yield* delay(millis)
  say(`the ${dish} is ready`)
  return dish
}

function* structuredConcurrency(): Suspend<void> {
  chapter("1. Structured concurrency", "three pans heat at once, and the scope waits for them all.")
  const plate = yield* coroutineScope(function* () {
    const pans = [
      async(() => cook("salad", 100)),
      async(() => cook("rice", 250)),
      async(() => cook("fish", 400)),
    ]
    return yield* awaitAll(pans)
  })
  say(`served ${plate.join(", ")} in the time of the slowest`)
}

function* cancellation(): Suspend<void> {
  chapter("2. Cancellation", "a cancelled coroutine runs its finally, and its cleanup may suspend.")
  const roast = launch(function* () {
    try {
      say("a one-hour roast goes in")
      yield* delay("1 hour")
    } finally {
      yield* withContext(NonCancellable, () => delay(200))
      say("the oven is off and has cooled")
    }
  })
  yield* delay(200)
  say("the table changes its mind")
  yield* roast.cancelAndJoin()
  say("nothing is left running")
}

function* channel(): Suspend<void> {
  chapter("3. A channel", "the waiter can get only one order ahead of the cook.")
  const orders = Channel<string>()
  launch(function* () {
    for (const dish of ["soup", "risotto", "tart"]) {
      say(`the waiter holds out an order for ${dish}`)
      yield* orders.send(dish)
    }
    orders.close()
  })
  yield* orders.forEach((dish) => cook(dish, 150))
}

function* flowOfTips(): Suspend<void> {
  chapter("4. A flow", "values arrive over time and pass through operators.")
  yield* asFlow([4, 0, 7, 0, 5])
    .onEach(() => delay(90))
    .filter((tip) => tip > 0)
    .runningReduce((jar, tip) => jar + tip)
    .collect((jar) => say(`the tip jar holds ${jar} euros`))
}

function* effects(): Suspend<void> {
  chapter("5. Effect", "yield* runs any Effect, and cancellation interrupts it.")
  const takings = yield* Effect.succeed(412).pipe(Effect.delay("100 millis"))
  say(`an Effect counts the till: ${takings} euros`)
  const callBank = Effect.sleep("1 hour").pipe(
    Effect.ensuring(Effect.sync(() => say("its finalizer hangs up"))),
  )
  say("another rings the bank, with 300 ms to get through")
  const answer = yield* withTimeoutOrNull(300, () => callBank)
  say(answer === null ? "the bank can wait until morning" : "the bank answered")
}

console.log("Korou: Kotlin's coroutines for TypeScript. One evening in a small restaurant.")
await runBlocking(function* () {
  yield* structuredConcurrency()
  yield* cancellation()
  yield* channel()
  yield* flowOfTips()
  yield* effects()
})
console.log("\nThe code is examples/tutorial/src/tour.ts. `pnpm example` lists the tutorial.")

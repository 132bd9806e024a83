import { expect, test } from "vitest"
import { runProgram } from "./example.run.ts"

test("the tour tells its five chapters in order, and exits without waiting out its one-hour timers", async () => {
  const { exit, stdout, stderr } = await runProgram("tour.ts")
  expect({ exit, stderr }).toEqual({ exit: 0, stderr: "" })

  const story = [...stdout.matchAll(/^(\d\. [^:]+):|^ +[\d.]+ s {2}(.+)/gm)].map((line) => line[1] ?? line[2])
  expect(story).toEqual([
    "1. Structured concurrency",
    "the salad is ready",
    "the rice is ready",
    "the fish is ready",
    "served salad, rice, fish in the time of the slowest",
    "2. Cancellation",
    "a one-hour roast goes in",
    "the table changes its mind",
    "the oven is off and has cooled",
    "nothing is left running",
    "3. A channel",
    "the waiter holds out an order for soup",
    "the waiter holds out an order for risotto",
    "the soup is ready",
    "the waiter holds out an order for tart",
    "the risotto is ready",
    "the tart is ready",
    "4. A flow",
    "the tip jar holds 4 euros",
    "the tip jar holds 11 euros",
    "the tip jar holds 16 euros",
    "5. Effect",
    "an Effect counts the till: 412 euros",
    "another rings the bank, with 300 ms to get through",
    "its finalizer hangs up",
    "the bank can wait until morning",
  ])
})

// To `break` out of a loop over a channel, use its iterator. The channel keeps the rest.
import { produce, runBlocking } from "korou"

await runBlocking(function* () {
  const belt = produce<string>(function* ({ send }) {
    for (const item of ["leeks", "rice", "divider", "soap", "figs"]) yield* send(item)
  })
  for (const items = belt.iterator(); yield* items.hasNext();) {
    const item = items.next()
    if (item === "divider") break
    console.log(`first customer: ${item}`)
  }
  console.log(`next customer: ${(yield* belt.toList()).join(", ")}`)
})

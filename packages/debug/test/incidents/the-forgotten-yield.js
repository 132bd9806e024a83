import { Channel, CoroutineName, runBlocking } from "korou"

await runBlocking(CoroutineName("main"), () => {
  // oxlint-disable-next-line korou/require-yield-star -- the incident
  Channel(1).send("hello")
})

// `onUndeliveredElement` gets each value that was sent and will never be received, so none leaks.
import { Channel, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const van = Channel<string>({
    capacity: 2,
    onUndeliveredElement: (parcel) => console.log(`the ${parcel} goes back to the depot`),
  })
  const loader = launch(function* () {
    for (const parcel of ["lamp", "rug", "mirror", "piano"]) yield* van.send(parcel)
  })
  console.log(`delivered the ${yield* van.receive()}`)
  yield* loader.cancelAndJoin()
  console.log("the van breaks down")
  van.cancel()
})

// `launch` returns a `Job`, which you can inspect and wait for.
import { delay, launch, runBlocking } from "korou"

await runBlocking(function* () {
  const primer = launch(function* () {
    yield* delay(40)
    console.log("the primer is dry")
  })
  console.log(`active: ${primer.isActive}, completed: ${primer.isCompleted}`)
  yield* primer.join()
  console.log(`active: ${primer.isActive}, completed: ${primer.isCompleted}`)
  console.log("on with the top coat")
})

// Catching around `await` is not enough: a failed `async` has already failed its scope.
// Catch inside the `async`, around the scope, or use a supervisor.
import { async, coroutineScope, delay, IllegalArgumentException, isActive, runBlocking } from "korou"

await runBlocking(function* () {
  try {
    yield* coroutineScope(function* () {
      const visa = async<string>(function* () {
        throw new IllegalArgumentException("the photo is too dark")
      })
      try {
        console.log(yield* visa.await())
      } catch (e) {
        if (!(e instanceof IllegalArgumentException)) throw e
        console.log(`await threw: ${e.message}; scope active: ${isActive()}`)
      }
      yield* delay(10)
      console.log("packing anyway")
    })
  } catch (e) {
    if (!(e instanceof IllegalArgumentException)) throw e
    console.log(`the scope threw too: ${e.message}`)
  }
})

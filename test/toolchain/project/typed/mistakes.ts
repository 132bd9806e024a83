// Declarations that a compiler cannot read become `any`, under which everything compiles. These must not.
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import { async, Channel, flowOf, runBlocking, toEffect, withTimeoutOrNull } from "korou"

await runBlocking(function* () {
  // @ts-expect-error: the result is a number
  const awaited: string = yield* async(() => 1).await()
  // @ts-expect-error: the result may be null
  const timed: number = yield* withTimeoutOrNull(1, () => Effect.succeed(1))
  // @ts-expect-error: the elements are strings
  const mapped: number[] = yield* flowOf(1).map(String).toList()
  // @ts-expect-error: the channel takes numbers
  yield* Channel<number>().send("one")
  console.log(awaited, timed, mapped)
})

const needsFiles = toEffect(function* () {
  yield* FileSystem
})
// @ts-expect-error: nothing provides the service
await Effect.runPromise(needsFiles)

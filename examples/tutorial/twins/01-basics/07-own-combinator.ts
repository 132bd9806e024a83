// Your own function runs a lambda with `invoke`, whether the lambda suspends or not.
// `range` is `1..n`, and `requireThat` is `require`.
import {
  type Awaitable,
  checkNotNull,
  delay,
  ensureActive,
  invoke,
  range,
  requireThat,
  runBlocking,
  type Suspend,
} from "korou"

function* knock<T>(times: number, door: (attempt: number) => Awaitable<T | null>): Suspend<T> {
  requireThat(times > 0, () => `knock at least once, not ${times} times`)
  let answer: T | null = null
  for (const attempt of range(1, times)) answer ??= yield* invoke(door, attempt)
  return checkNotNull(answer, "nobody came")
}

await runBlocking(function* () {
  console.log(yield* knock(3, (it) => (it === 2 ? `opened at knock ${it}` : null)))
  for (const times of range(2, 0, -1)) {
    try {
      console.log(
        yield* knock(times, function* (it) {
          yield* delay(5)
          return it === 2 ? "opened slowly" : null
        }),
      )
    } catch (e) {
      if (!(e instanceof Error)) throw e
      ensureActive()
      console.log(`${e.name}: ${e.message}`)
    }
  }
})

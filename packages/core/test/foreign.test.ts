/* oxlint-disable korou/require-yield-star -- calls are dropped on purpose */
import * as Effect from "effect/Effect"
import * as K from "korou"
import { runTest } from "korou/test"
import { runInNewContext } from "node:vm"
import { describe, expect, test } from "vitest"
import { thrownBy } from "./support.ts"

/** What a compiler makes of a `function*`: a plain function that returns an object of the right shape. */
const lowered =
  (generator) =>
  (...args) => {
    const steps = generator(...args)
    const copy = { [Symbol.iterator]: () => copy }
    for (const method of ["next", "throw", "return"]) copy[method] = (input) => steps[method](input)
    return copy
  }
const inOtherRealm = (generator) =>
  runInNewContext("(function* (...args) { return yield* generator(...args) })", { generator })

describe.each([
  ["lowered", lowered],
  ["of another realm", inOtherRealm],
])("a generator that is %s", (_kind, foreign) => {
  test("runs as a block and as a lambda, and is thrown into", () =>
    runTest(function* () {
      const double = foreign(function* (n) {
        yield* K.delay(1)
        return 2 * (yield* Effect.succeed(n))
      })
      expect(yield* K.async(() => double(2)).await()).toBe(4)
      expect(yield* K.flowOf(1, 2).map(double).toList()).toEqual([2, 4])
      let caught
      yield* K.withTimeoutOrNull(
        1,
        foreign(function* () {
          caught = yield* thrownBy(K.awaitCancellation())
        }),
      )
      expect(caught).toBeInstanceOf(K.TimeoutCancellationException)
    }))

  test("fails a test", async () => {
    const failing = foreign(function* () {
      throw new Error("must fail")
    })
    await expect(runTest(failing)).rejects.toThrow("must fail")
  })

  test("is refused where nothing would run it", () => {
    const job = K.Job()
    job.complete()
    expect(() => job.invokeOnCompletion(foreign(function* () {}))).toThrow(/cannot suspend/)
  })
})

test("values of another realm pass as native ones do", () =>
  runTest(function* () {
    const [options, error, asyncBlock] = runInNewContext(
      '[{ start: "LAZY" }, new Error("far"), async () => {}]',
    )
    const job = K.launch(options, () => {})
    expect(job.start()).toBe(true)
    expect(() => K.launch(asyncBlock)).toThrow(/must not be an async function/)
    yield* thrownBy(
      K.coroutineScope(() => {
        throw error
      }),
    )
    expect(error.suppressed).toEqual([])
  }))

describe("a launch whose block returns work that it did not run", () => {
  function* save() {}

  function* returnSave() {
    return save()
  }
  function* returnEffect() {
    return Effect.log("lost")
  }

  test.each([returnSave, returnEffect, () => K.coroutineScope(returnSave)])(
    "fails the test: %s",
    async (block) => {
      await expect(runTest(() => void K.launch(block))).rejects.toThrow(
        /returned a suspending call or an Effect without running it/,
      )
    },
  )

  test("is told apart from one that returns an Exit, and from async", () =>
    runTest(function* () {
      K.launch(() => Effect.exit(Effect.void))
      const deferred = K.async(function* () {
        return [1, 2].values()
      })
      expect([...(yield* deferred.await())]).toEqual([1, 2])
    }))
})

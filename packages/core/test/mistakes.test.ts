/* oxlint-disable -- every case here is a mistake on purpose */
import * as Effect from "effect/Effect"
import * as K from "korou"
import { expect, test } from "vitest"

const block = function* () {}
const scope = K.CoroutineScope()

test.each([
  [() => K.launch(block), /launch was used outside a coroutine.*runBlocking.*scope\.launch/],
  [() => K.isActive(), /isActive\(\) was used outside a coroutine/],
  [() => K.runBlocking(async () => {}), /runBlocking: block must not be an async function.*awaitPromise/],
  [() => scope.launch(async function* () {}), /launch: block must not be an async function/],
  [() => K.withTimeout(1, async () => {}), /withTimeout: block must not be an async function/],
  [() => scope.launch(block()), /launch: block must be a function.*Generator/],
  [() => scope.launch("SOON", block), /launch: start must be CoroutineStart\.DEFAULT.*"SOON"/],
  [() => scope.launch({ strat: "LAZY" }, block), /unknown option "strat"/],
  [() => scope.launch(K.Job, block), /launch: context must be a CoroutineContext/],
  [() => K.withContext(null, block), /withContext: context must be/],
  [() => K.delay(NaN), /delay: time must be a number of milliseconds.*NaN/],
  [() => K.delay("soon"), /delay: time must be/],
  [() => K.delay(undefined), /delay: time must be/],
  [() => K.delay(null), /delay: time must be/],
  [() => K.delay({ secs: 1 }), /delay: time must be/],
  [() => K.delay({ seconds: NaN }), /delay: time must be/],
  [() => K.withTimeoutOrNull(NaN, block), /withTimeoutOrNull: timeout must be/],
  [() => K.Dispatchers.IO.limitedParallelism(0), /parallelism must be a whole number of at least 1/],
  [() => K.Job().cancel(new Error("x")), /cancel: cause must be a CancellationException or a message/],
  [() => K.Job(scope), /Job: parent must be a Job/],
  [() => K.awaitAll([Promise.resolve()]), /awaitAll: each job must be a Job.*Promise/],
  [() => K.awaitPromise(5), /awaitPromise: source must be a promise/],
  [() => scope.plus(AbortSignal.abort()), /Pass the signal to launch/],
])("%s is refused at the call", (call, message) => {
  expect(call).toThrow(message)
})

test.each([
  [
    function* () {
      yield K.delay(1)
    },
    /Write `yield\* call\(\)`/,
  ],
  [
    function* () {
      yield block()
    },
    /Write `yield\* call\(\)`/,
  ],
  [
    function* () {
      yield
    },
    /yield\* yieldNow\(\)/,
  ],
  [
    function* () {
      yield 5
    },
    /yielded 5/,
  ],
  [
    function* () {
      yield Promise.resolve()
    },
    /yield\* awaitPromise\(promise\)/,
  ],
  [
    function* () {
      yield* Promise.resolve()
    },
    /yield\* awaitPromise\(promise\)/,
  ],
  [
    function* () {
      const promise = Promise.resolve()
      yield* promise
    },
    /yield\* awaitPromise\(promise\)/,
  ],
  [() => Promise.resolve(), /must not return a Promise.*awaitPromise/],
  [
    function* () {
      const call = K.delay(1)
      yield* call
      yield* call
    },
    /Call delay again/,
  ],
  [() => [...K.delay(1)], /Run it with `yield\*`/],
  [() => [...K.coroutineScope(block)], /Run it with `yield\*`/],
  [
    () =>
      Effect.gen(function* () {
        yield* K.delay(1)
      }),
    /outside a coroutine.*toEffect/,
  ],
  [() => K.suspendCoroutine(block), /block must be a plain function/],
])("%s fails with what to write instead", async (mistake, message) => {
  await expect(K.runBlocking(mistake)).rejects.toThrow(message)
})

test("a callback does not inherit the scope of the coroutine that triggered it", () =>
  K.runBlocking(function* () {
    const job = K.Job()
    let error
    job.invokeOnCompletion(() => {
      try {
        K.launch(block)
      } catch (thrown) {
        error = thrown
      }
    })
    job.complete()
    expect(error.message).toMatch(/outside a coroutine/)
  }))

import { describe, expect, it } from "@effect/vitest"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as TestClock from "effect/testing/TestClock"
import {
  async,
  awaitCancellation,
  CoroutineStart,
  delay,
  Dispatchers,
  Job,
  launch,
  NonCancellable,
  runBlocking,
  toEffect,
  withContext,
  withTimeout,
  withTimeoutOrNull,
  TimeoutCancellationException,
} from "korou"
import { runTest } from "korou/test"
import { thrownBy, trace } from "./support.ts"

const Greeting = Context.Service("test/Greeting")

function* slowCleanup(log) {
  try {
    yield* awaitCancellation()
  } finally {
    yield* withContext(NonCancellable, () => delay(5))
    log("cleaned")
  }
}

describe("a yielded Effect", () => {
  it("returns its value, and throws its failure or defect where it can be caught", () =>
    runTest(function* () {
      expect(yield* Effect.succeed(1)).toBe(1)
      expect(yield* thrownBy(Effect.fail("typed"))).toBe("typed")
      expect(yield* thrownBy(Effect.delay(Effect.die("defect"), 5))).toBe("defect")
      expect(yield* async(() => Effect.succeed("returned")).await()).toBe("returned")
    }))

  it("is interrupted by a timeout, which waits for its finalizer, and later Effects still run", async () => {
    const lines = await trace(function* (log) {
      const finalizer = Effect.delay(
        Effect.sync(() => log("finalized")),
        5,
      )
      log(yield* withTimeoutOrNull(10, () => Effect.ensuring(Effect.never, finalizer)))
      log(yield* Effect.delay(Effect.succeed("alive"), 1))
    })
    expect(lines).toEqual(["15 finalized", "15 null", "16 alive"])
  })

  it("does not lose a finalizer's failure", () =>
    runTest(function* () {
      const [failure, defect] = [new Error("body"), new Error("finalizer")]
      expect(yield* thrownBy(withTimeout(1, () => Effect.ensuring(Effect.never, Effect.die(defect))))).toBe(
        defect,
      )
      expect(yield* thrownBy(Effect.ensuring(Effect.fail(failure), Effect.die(defect)))).toBe(failure)
      expect(failure.suppressed).toEqual([defect])
    }))

  it("runs a long synchronous loop in constant stack", () =>
    runBlocking(function* () {
      let sum = 0
      for (let i = 0; i < 50_000; i++) sum += yield* Effect.succeed(1)
      expect(sum).toBe(50_000)
    }))
})

describe("toEffect", () => {
  it.effect("gives its services to children on any dispatcher", () =>
    toEffect(() => async(Dispatchers.IO, () => Greeting).await()).pipe(
      Effect.provideService(Greeting, "hello"),
      Effect.map((greeting) => expect(greeting).toBe("hello")),
    ),
  )

  it.effect("follows TestClock through chains of delays and timeouts", () =>
    Effect.gen(function* () {
      const ticks = []
      const fiber = yield* Effect.forkChild(
        toEffect(() =>
          withTimeoutOrNull("210 minutes", function* () {
            for (let tick = 1; ; tick++) {
              yield* launch(() => delay("1 hour")).join()
              ticks.push(tick)
            }
          }),
        ),
      )
      yield* TestClock.adjust("2 hours")
      expect(ticks).toEqual([1, 2])
      yield* TestClock.adjust("2 hours")
      expect([yield* Fiber.join(fiber), ticks]).toEqual([null, [1, 2, 3]])
    }),
  )

  it.live("fails with what the block throws, a timeout included", () =>
    Effect.gen(function* () {
      expect(yield* Effect.flip(toEffect(() => Effect.fail("typed")))).toBe("typed")
      expect(yield* Effect.flip(toEffect(() => withTimeout(1, awaitCancellation)))).toBeInstanceOf(
        TimeoutCancellationException,
      )
    }),
  )

  it("is cancelled by interruption, which waits for cleanup, on runTest's clock", async () => {
    const lines = await trace(function* (log) {
      yield* Effect.timeoutOption(
        toEffect(() => slowCleanup(log)),
        10,
      )
      log("after")
    })
    expect(lines).toEqual(["15 cleaned", "15 after"])
  })
})

describe("job.fiber", () => {
  it.each([CoroutineStart.DEFAULT, CoroutineStart.UNDISPATCHED])(
    "of a %s coroutine cancels it when interrupted",
    async (start) => {
      const lines = await trace(function* (log) {
        const job = launch(start, () => slowCleanup(log))
        const fiber = job.fiber
        yield* delay(1)
        expect(job.fiber).toBe(fiber)
        yield* Fiber.interrupt(fiber)
        log(`completed=${job.isCompleted}`)
      })
      expect(lines).toEqual(["6 cleaned", "6 completed=true"])
    },
  )

  it("ends as the job does, also when asked for afterwards", () =>
    runTest(function* () {
      const [value, failed, cancelled] = [
        async(() => 1),
        async(Job(), () => Effect.fail("no")),
        launch(() => {}),
      ]
      cancelled.cancel()
      yield* delay(1)
      expect([value.fiber.pollUnsafe(), failed.fiber.pollUnsafe()]).toEqual([
        Exit.succeed(1),
        Exit.fail("no"),
      ])
      expect(Cause.hasInterruptsOnly(cancelled.fiber.pollUnsafe().cause)).toBe(true)
    }))
})

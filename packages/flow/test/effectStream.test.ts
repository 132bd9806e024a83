import { describe, expect, it } from "@effect/vitest"
import * as Cause from "effect/Cause"
import * as Channel from "effect/Channel"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Queue from "effect/Queue"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/testing/TestClock"
import { asFlow, awaitCancellation, delay, flow, flowOf, NonCancellable, toEffect, withContext } from "korou"
import { runTest } from "korou/test"
import { boom, endless, fail, record, thrownBy, timed, timeline } from "./support.ts"

const Greeting = Context.Service("test/Greeting")

describe("toStream", () => {
  it.effect("is a Stream that Effect's operators take, any number of times", () =>
    Effect.gen(function* () {
      const stream = flowOf(1, undefined, 3).toStream()
      expect([Stream.isStream(stream), Channel.isChannel(Stream.toChannel(stream))]).toEqual([true, true])
      const twice = stream.pipe(Stream.concat(stream), Stream.buffer({ capacity: 2 }), Stream.map(String))
      expect((yield* Stream.runCollect(twice)).join()).toBe("1,undefined,3,1,undefined,3")
    }),
  )

  it.effect("fails with what the flow throws, after its elements", () =>
    Effect.gen(function* () {
      const seen = []
      const run = Stream.runForEach(timed("0:a 0:!").toStream(), (value) =>
        Effect.sync(() => seen.push(value)),
      )
      expect([yield* Effect.flip(run), seen]).toEqual([boom, ["a"]])
    }),
  )

  it.effect("runs one element for each pull, and stops with the Stream", () =>
    Effect.gen(function* () {
      const source = endless()
      expect(yield* Stream.runCollect(Stream.take(source.flow.toStream(), 3))).toEqual([0, 1, 2])
      expect([source.produced, source.stops]).toEqual([3, 1])
    }),
  )

  it.effect("has the Stream's services and clock", () =>
    Effect.gen(function* () {
      const source = flow(function* ({ emit }) {
        yield* delay("1 hour")
        yield* emit(yield* Greeting)
      })
      const stream = Stream.provideService(source.toStream(), Greeting, "hello")
      const fiber = yield* Effect.forkChild(Stream.runCollect(stream))
      yield* TestClock.adjust("1 hour")
      expect(yield* Fiber.join(fiber)).toEqual(["hello"])
    }),
  )

  const interruptDuring = (cleanUp) =>
    Effect.gen(function* () {
      const source = flow(function* () {
        try {
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => delay(1))
          cleanUp()
        }
      })
      const fiber = yield* Effect.forkChild(Stream.runDrain(source.toStream()), { startImmediately: true })
      yield* Fiber.interrupt(fiber)
      return yield* Fiber.await(fiber)
    })

  it.live("interruption waits for the flow's cleanup", () =>
    Effect.gen(function* () {
      let isClean = false
      const exit = yield* interruptDuring(() => (isClean = true))
      expect([isClean, Cause.hasInterruptsOnly(exit.cause)]).toEqual([true, true])
    }),
  )

  it.live("a failed cleanup is a defect", () =>
    Effect.gen(function* () {
      expect(Cause.squash((yield* interruptDuring(fail)).cause)).toBe(boom)
    }),
  )

  it.effect("an interrupted pull loses no element", () =>
    Effect.gen(function* () {
      const pull = yield* Stream.toPull(timed("10:a 20:b").toStream())
      yield* Fiber.interrupt(yield* Effect.forkChild(pull, { startImmediately: true }))
      yield* TestClock.adjust(15)
      expect(yield* pull).toEqual(["a"])
    }),
  )
})

describe("asFlow of a Stream", () => {
  const after = (millis, value) => Stream.fromEffect(Effect.as(Effect.sleep(millis), value))
  const pushed = Stream.callback((queue) =>
    Effect.gen(function* () {
      yield* Effect.sleep(5)
      yield* Queue.offer(queue, "a")
      yield* Effect.sleep(5)
      yield* Queue.end(queue)
    }),
  )

  it.each([
    ["chunks", Stream.fromArrays(["a", "b"], ["c"]), "0:a 0:b 0:c 0:|"],
    ["nothing", Stream.empty, "0:|"],
    ["a failure", Stream.concat(after(5, "a"), Stream.fail(boom)), "5:a 5:!"],
    ["a defect", Stream.die(boom), "0:!"],
    ["a failure to start", Stream.unwrap(Effect.fail(boom)), "0:!"],
    ["a merge", Stream.merge(after(10, "b"), after(5, "a")), "5:a 10:b 10:|"],
    ["a callback", pushed, "5:a 10:|"],
    [
      "concurrent effects",
      Stream.mapEffect(Stream.make(9, 5), (n) => Effect.as(Effect.sleep(n), n), { concurrency: 2 }),
      "9:9 9:5 9:|",
    ],
    ["a flow's own Stream", timed("5:a 10:b 15:!").toStream(), "5:a 10:b 15:!"],
  ])("carries %s, on virtual time", async (_, stream, expected) =>
    expect(await timeline(asFlow(stream))).toBe(expected),
  )

  it.effect("has the coroutine's services", () =>
    Effect.gen(function* () {
      const first = toEffect(() => asFlow(Stream.fromEffect(Greeting)).first())
      expect(yield* Effect.provideService(first, Greeting, "hello")).toBe("hello")
    }),
  )

  it("pulls only when the collector is ready", () =>
    runTest(function* (scope) {
      let pulls = 0
      record(scope, asFlow(Stream.fromEffectRepeat(Effect.sync(() => pulls++))), 10)
      yield* delay(25)
      expect(pulls).toBe(3)
    }))

  it("waits for the finalizers, which are told how it ended", () =>
    runTest(function* (scope) {
      const ends = []
      const describeExit = (exit) =>
        Exit.isSuccess(exit)
          ? "success"
          : Cause.hasInterruptsOnly(exit.cause)
            ? "interrupted"
            : Cause.squash(exit.cause)
      const resource = Effect.acquireRelease(Effect.succeed("a"), (_, exit) =>
        Effect.map(Effect.sleep(5), () => ends.push(describeExit(exit))),
      )
      const source = (rest) =>
        asFlow(Stream.unwrap(Effect.map(resource, (value) => Stream.concat(Stream.make(value), rest))))
      yield* source(Stream.empty).collect()
      yield* source(Stream.never).first()
      expect(yield* thrownBy(source(Stream.never).collect(fail))).toBe(boom)
      const { job } = record(scope, source(Stream.never))
      yield* delay(1)
      yield* job.cancelAndJoin()
      expect([ends, scope.currentTime]).toEqual([["success", "success", boom, "interrupted"], 21])
    }))

  it("throws a finalizer's failure", async () =>
    expect(await timeline(asFlow(Stream.ensuring(Stream.make("a", "b"), Effect.die(boom))).take(1))).toBe(
      "0:a 0:!",
    ))
})

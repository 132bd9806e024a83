import { describe, expect, it } from "@effect/vitest"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Queue from "effect/Queue"
import * as References from "effect/References"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/testing/TestClock"
import { asFlow, awaitCancellation, coroutineScope, flow, flowOf, toEffect } from "korou"
import { runTest } from "korou/test"
import { everyOperator } from "./operators.ts"
import { boom } from "./support.ts"

const describeExit = (exit) =>
  exit._tag === "Success"
    ? "success"
    : exit.cause.reasons.map((reason) => `${reason._tag} ${reason.error ?? reason.defect ?? ""}`).join()

/** Runs `effect` while the test clock moves, and describes how it ended. */
const endOf = Effect.fnUntraced(function* (effect) {
  const fiber = yield* Effect.forkChild(effect)
  while (fiber.pollUnsafe() === undefined) yield* TestClock.adjust(10)
  return describeExit(yield* Fiber.await(fiber))
})

/** `stream` in a scope whose finalizer notes the exit that it gets. */
const watched = (note, stream) =>
  Stream.unwrap(
    Effect.as(
      Effect.addFinalizer((exit) => Effect.sync(() => note(describeExit(exit)))),
      stream,
    ),
  )

const ticks = Stream.fromEffectRepeat(Effect.andThen(Effect.sleep(2), Effect.sync(Math.random)))

describe("asFlow runs a Stream as Stream.runForEach does", () => {
  const annotations = Effect.map(References.CurrentLogAnnotations, JSON.stringify)
  const streams = {
    "a child forked while it opens": (note) =>
      Stream.unwrap(
        Effect.gen(function* () {
          const queue = yield* Queue.unbounded()
          const feed = Effect.forever(Effect.delay(Queue.offer(queue, "fed"), 5))
          yield* Effect.forkChild(Effect.onInterrupt(feed, () => Effect.sync(() => note("child ended"))))
          return Stream.take(Stream.fromQueue(queue), 3)
        }),
      ),
    "an annotation for its scope": () =>
      Stream.unwrap(
        Effect.as(
          Effect.annotateLogsScoped("in", "stream"),
          Stream.take(Stream.fromEffectRepeat(annotations), 2),
        ),
      ),
    "a resource of the caller's scope": (note) =>
      Stream.fromEffect(Effect.acquireRelease(Effect.succeed(1), () => Effect.sync(() => note("released")))),
    "a finalizer that looks at its fiber": (note) =>
      Stream.unwrap(
        Effect.gen(function* () {
          const opener = yield* Effect.fiberId
          yield* Effect.addFinalizer(() => Effect.map(Effect.fiberId, (id) => note(id === opener)))
          return Stream.make(1, 2)
        }),
      ),
    "a failure": () => Stream.concat(Stream.make(1), Stream.fail("no")),
    "a defect": () => Stream.concat(Stream.make(1), Stream.die("bug")),
    "both at once": () => Stream.failCause(Cause.combine(Cause.fail("no"), Cause.die("bug"))),
    "its own interruption": () => Stream.fromEffect(Effect.interrupt),
    "a finalizer that dies": () => Stream.ensuring(Stream.make(1), Effect.die("cleanup")),
  }
  const consumers = {
    "to its end": [Stream.runForEach, (source, action) => source.collect(action)],
    "for one element": [
      (stream, action) => Stream.runForEach(Stream.take(stream, 1), action),
      (source, action) => source.take(1).collect(action),
    ],
  }
  const history = Effect.fnUntraced(function* (make, run) {
    const notes = []
    const note = (text) => void notes.push(text)
    const action = (value) => Effect.map(annotations, (seen) => note(`${value} ${seen}`))
    note(yield* endOf(Effect.scoped(run(watched(note, make(note)), action))))
    return notes
  })

  for (const [how, [inEffect, inKorou]] of Object.entries(consumers)) {
    it.effect.each(Object.keys(streams))(`%s, ${how}`, (name) =>
      Effect.gen(function* () {
        const viaFlow = (stream, action) => toEffect(() => inKorou(asFlow(stream), action))
        expect(yield* history(streams[name], viaFlow)).toEqual(yield* history(streams[name], inEffect))
      }),
    )
  }
})

describe.each(everyOperator)("through %s", (name, operator) => {
  it.effect("a defect stays one, from upstream and from the collector", () =>
    Effect.gen(function* () {
      const dying = flow(() => Effect.die(boom))
      const upstream = name === "recovery" ? dying.retry(1) : operator(dying)
      expect(yield* endOf(toEffect(() => upstream.collect()))).toBe(`Die ${boom}`)
      expect(yield* endOf(Stream.runDrain(upstream.toStream()))).toBe(`Die ${boom}`)
      expect(yield* endOf(toEffect(() => operator(asFlow(ticks)).collect(() => Effect.die(boom))))).toBe(
        `Die ${boom}`,
      )
    }),
  )

  it("an early stop closes a Stream with success", () =>
    runTest(function* () {
      const exits = []
      yield* operator(asFlow(watched((exit) => exits.push(exit), ticks))).first()
      expect(exits).toEqual(["success"])
    }))
})

it.each([
  ["the end of zip's first flow", (source) => flowOf(1).zip(source, Math.max).collect()],
  ["the end of zip's second flow", (source) => source.zip(flowOf(1), Math.max).collect()],
  ["the end of withLatestFrom", (source) => flowOf(1).withLatestFrom(source, Math.max).collect()],
  ["takeUntil", (source) => source.takeUntil(asFlow(ticks)).collect()],
])("so does %s", (_, collect) =>
  runTest(function* () {
    const exits = []
    yield* collect(asFlow(watched((exit) => exits.push(exit), ticks)))
    expect(exits).toEqual(["success"])
  }),
)

it("and so does leaving a for await", async () => {
  const exits = []
  for await (const _ of asFlow(watched((exit) => exits.push(exit), Stream.make(1, 2)))) break
  expect(exits).toEqual(["success"])
})

it("zip waits for the finalizers of what its first flow forked", () =>
  runTest(function* (scope) {
    const first = flow(function* ({ emit }) {
      yield* Effect.forkChild(Effect.ensuring(Effect.never, Effect.sleep(7)), { startImmediately: true })
      yield* emit(1)
      yield* awaitCancellation()
    })
    expect([yield* first.zip(flowOf(2), Math.max).toList(), scope.currentTime]).toEqual([[2], 7])
  }))

it.effect("an Effect that changes the services does not break the flow invariant", () =>
  Effect.gen(function* () {
    const source = flow(({ emit }) =>
      coroutineScope(function* () {
        yield* Effect.annotateLogsScoped("step", 1)
        yield* emit(1)
      }),
    )
    expect(yield* Effect.exit(Effect.scoped(toEffect(() => source.toList())))).toEqual(Exit.succeed([1]))
  }),
)

import { debug } from "@korou/core/hooks"
import { PROBE } from "@korou/core/kernel"
import * as Effect from "effect/Effect"
import { awaitPromise, Channel, delay, launch, runBlocking, withResource, withTimeout, yieldNow } from "korou"
import { recordTrace } from "korou/debug"
import { runTest } from "korou/test"
import { expect, onTestFinished, test } from "vitest"
import { compare } from "../../../tools/effect-conformance/src/compare.ts"
import { interpret } from "../../../tools/kotlin-conformance/src/interpreter/interpret.ts"
import { matchesEntry, readSample, samplePrograms } from "../../../tools/kotlin-conformance/src/recordings.ts"
import { stackReader, suspendedStack } from "../src/internal/probe.ts"
import { marked } from "./support.ts"

const marksOf = (job) => marked(suspendedStack(job).join("\n")).match(/@\w+/g)

/** Probes every frame that has begun and not ended, before and after each step and at each dispatch. */
function probeAtEachStep() {
  const frames = new Set()
  const read = stackReader()
  const seen = { answers: 0, forget: () => frames.clear() }
  const probeAll = () => frames.forEach(read)
  // Capturing would be nearly all of the time, and is not what could go wrong.
  const { captureStackTrace } = Error
  Error.captureStackTrace = (holder, above) =>
    holder === PROBE ? seen.answers++ : captureStackTrace(holder, above)
  debug.recorder = {
    created: (frame) => frames.add(frame),
    completed: (job) => frames.delete(job),
    dispatched: probeAll,
    entering: probeAll,
    left: probeAll,
  }
  onTestFinished(() => {
    debug.recorder = undefined
    Error.captureStackTrace = captureStackTrace
  })
  return seen
}

const { traces } = readSample()
const programs = samplePrograms()

function seedsThatDiffer(count, afterEach = () => {}) {
  return [...programs.keys()].slice(0, count).filter((seed) => {
    const trace = interpret(programs[seed])
    afterEach()
    return !matchesEntry(trace, traces[seed])
  })
}

test("probed at each step, the recorded programs still do what Kotlin did", { timeout: 600_000 }, () => {
  const seen = probeAtEachStep()
  expect(seedsThatDiffer(Infinity, seen.forget)).toEqual([])
  expect(seen.answers).toBeGreaterThan(5000)
})

test("probed at each step, programs of Effects still do what Effect.gen does", async () => {
  const seen = probeAtEachStep()
  expect((await compare(1, 60)).mismatch).toBeUndefined()
  expect(seen.answers).toBeGreaterThan(100)
})

test("recorded, the programs still do what Kotlin did, and no spans overlap", () => {
  const recording = recordTrace()
  const differing = seedsThatDiffer(300)
  const { coroutines } = recording.stop()
  expect(differing).toEqual([])
  expect(coroutines.length).toBeGreaterThan(500)
  const isInOrder = ({ start, end, spans }) =>
    [start, ...spans.flatMap((span) => [span.start, span.end]), end].every(
      (time, index, times) => index === 0 || times[index - 1] <= time,
    )
  expect(coroutines.filter((coroutine) => !isInOrder(coroutine))).toEqual([])
})

test.each([
  ["delay", () => delay(10)],
  ["send", () => Channel().send(1)],
  ["a promise", () => awaitPromise(new Promise(() => {}))],
  ["an Effect", () => Effect.sleep(10)],
  ["an acquire", () => withResource(() => delay(10), Boolean, Boolean)],
  ["yieldNow", yieldNow],
])("the stack of a coroutine in %s goes through its scopes", (_, call) =>
  runTest(function* () {
    function* inner() {
      for (;;) yield* call() // @inner
    }
    function* middle() {
      yield* inner() // @middle
    }
    const job = launch(function* () {
      yield* withTimeout(100, middle) // @outer
    })
    yield* yieldNow()
    expect(marksOf(job)).toEqual(["@inner", "@middle", "@outer"])
    expect(suspendedStack(job)).toHaveLength(3)
    job.cancel()
  }),
)

test("an Effect that was yielded with no star is not probed", async () => {
  const result = await runBlocking(function* ({ async }) {
    const bare = async(function* () {
      yield* Effect.void
      // oxlint-disable-next-line korou/require-yield-star -- the mistake under test
      return yield Effect.as(Effect.sleep(5), "its result")
    })
    yield* yieldNow()
    expect(suspendedStack(bare)).toEqual([])
    return yield* bare.await()
  })
  expect(result).toBe("its result")
})

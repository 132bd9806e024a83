import * as Effect from "effect/Effect"
import {
  async,
  awaitCancellation,
  Channel,
  CoroutineName,
  coroutineScope,
  CoroutineScope,
  delay,
  launch,
  runBlocking,
  supervisorScope,
  yieldNow,
} from "korou"
import { formatTrace, recordTrace } from "korou/debug"
import { runTest } from "korou/test"
import { describe, expect, test, vi } from "vitest"
import { marked } from "./support.ts"

const withoutIds = (text) => text.replaceAll(/#\d+/g, "")
const outlineOf = ({ coroutines }) =>
  coroutines.map(({ depth, label, outcome, spans }) =>
    withoutIds(
      `${" ".repeat(depth)}${label} ${outcome}: ${spans.map((span) => span.waits ?? span.kind).join(", ")}`,
    ),
  )

async function traceOf(block, options) {
  const recording = recordTrace(options)
  await runBlocking(CoroutineName("main"), block)
  return recording.stop()
}

function spin(millis) {
  for (const end = performance.now() + millis; performance.now() < end;);
}

test("a trace has each coroutine under its parent, with its runs, its waits and its end", async () => {
  const trace = await traceOf(() =>
    supervisorScope(function* () {
      const orders = Channel()
      const idle = launch(CoroutineName("idle"), awaitCancellation)
      async(CoroutineName("cook"), function* () {
        launch(CoroutineName("timer"), () => delay(1)).invokeOnCompletion(() => orders.trySend("soup"))
        throw new RangeError(`no ${yield* coroutineScope(() => orders.receive())}`)
      })
      yield* yieldNow()
      idle.cancel()
    }),
  )
  expect(outlineOf(trace)).toEqual([
    "main completed: ready, running, ready, running, for its children, ready, running",
    " idle cancelled: ready, running, in awaitCancellation(), ready, running",
    " cook failed: ready, running, to receive from channel, ready, running",
    "  timer completed: ready, running, in delay(1), running",
  ])
  expect(trace.coroutines[2]).toMatchObject({ reason: "RangeError: no soup", parent: trace.coroutines[0].id })
  expect(JSON.parse(JSON.stringify(trace))).toEqual(trace)
})

test("Effects that do not wait are part of the run", async () => {
  const trace = await traceOf(function* () {
    yield* Effect.sleep(1)
    for (let count = 0; count < 10; count++) yield* Effect.sync(() => count)
    yield* Effect.sleep(1)
  })
  expect(outlineOf(trace)).toEqual([
    "main completed: ready, running, for an Effect, running, for an Effect, running, for its fiber to end",
  ])
})

test("a recording that begins late has the coroutines that were waiting, whether or not they move", async () => {
  const scope = CoroutineScope()
  const gate = Channel()
  scope.launch(CoroutineName("stuck"), "UNDISPATCHED", () => coroutineScope(awaitCancellation))
  const freed = scope.async(CoroutineName("freed"), "UNDISPATCHED", () =>
    coroutineScope(() => gate.receive()),
  )
  const recording = recordTrace()
  gate.trySend(1)
  await freed.asPromise()
  expect(outlineOf(recording.stop())).toEqual([
    "stuck unfinished: in awaitCancellation()",
    "freed completed: to receive from channel, ready, running",
  ])
  expect(recording.stop()).toBe(recording.stop())
  await scope[Symbol.asyncDispose]()
})

test("a parent that is older than the recording has waited for the child that began it", async () => {
  let recording
  await runBlocking(CoroutineName("main"), () => void launch(() => void (recording = recordTrace())))
  expect(outlineOf(recording.stop())).toEqual([
    "main completed: for its children",
    " main completed: running",
  ])
})

test("a test's clock gives virtual times", () =>
  runTest(function* ({ testScheduler }) {
    const recording = recordTrace({ clock: () => testScheduler.currentTime })
    yield* launch(() => delay(5000)).join()
    expect(recording.stop().coroutines[1]).toMatchObject({ start: 0, end: 5000, outcome: "completed" })
  }))

test("a recording keeps the latest spans, and leaves another alone", async () => {
  const whole = recordTrace()
  const trace = await traceOf(
    function* () {
      for (let count = 0; count < 500; count++) yield* launch(CoroutineName(`task${count}`), () => {}).join()
    },
    { limit: 20 },
  )
  const countOf = ({ coroutines }) => coroutines.flatMap(({ spans }) => spans).length
  expect(countOf(trace)).toBe(20)
  expect(countOf(whole.stop())).toBe(20 + trace.dropped)
  expect(trace.coroutines.at(-1).label).toMatch(/^task499#/)
  expect(trace.start).toBeGreaterThan(0)
})

test("in the file, siblings of one name share a row unless they overlap", async () => {
  const trace = await traceOf(function* () {
    const request = () =>
      launch(CoroutineName("request"), () => void launch(CoroutineName("query"), yieldNow))
    for (let count = 0; count < 3; count++) yield* request().join()
    request()
    request()
  })
  const rows = JSON.parse(formatTrace(trace)).traceEvents.filter(({ name }) => name === "thread_name")
  expect(rows.map(({ args }) => withoutIds(args.name))).toEqual([
    "main",
    "· 4 × request",
    "· · 4 × query",
    "· request",
    "· · query",
  ])
})

describe("slowStep", () => {
  // A loaded machine can make any step slow, so these look only at the coroutine that they name.
  async function reportsOf(name, block) {
    const steps = []
    await traceOf(block, { limit: 0, slowStep: 20, onSlowStep: (step) => steps.push(step) })
    return steps.filter(({ label }) => label.startsWith(name))
  }

  test("names the coroutine and the line that it reached", async () => {
    function* hog() {
      spin(30)
      yield* delay(1) // @after
    }
    const [step] = await reportsOf("hog", () => void launch(CoroutineName("hog"), "UNDISPATCHED", hog))
    expect(step.millis).toBeGreaterThanOrEqual(30)
    expect(marked(step.stack.join())).toBe("hog (@after)")
  })

  test.each([
    ["scopes", () => coroutineScope(() => spin(5))],
    ["Effects", () => Effect.sync(() => spin(5))],
  ])("adds up %s that never give way", async (_, call) => {
    const [step] = await reportsOf("main", function* () {
      yield* Effect.sleep(1)
      for (let count = 0; count < 8; count++) yield* call()
    })
    expect(step.millis).toBeGreaterThanOrEqual(40)
  })

  test("warns by default, also of the step that began the recording", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
    await runTest(CoroutineName("report"), function* () {
      const recording = recordTrace({ slowStep: 5 })
      spin(10)
      yield* yieldNow()
      recording.stop()
    })
    expect(warn.mock.calls[0][1]).toMatch(
      /^report#\d+ held the event loop for \d+ ms, and then suspended\n {4}at /,
    )
    warn.mockRestore()
  })
})

test("bad arguments are named", () => {
  expect(() => recordTrace({ limit: -1 })).toThrow(/recordTrace: limit must be a whole number/)
  expect(() => recordTrace({ onSlowStep() {} })).toThrow(/recordTrace: slowStep must be/)
  expect(() => recordTrace({ file: "trace.json" })).toThrow(/unknown option "file"/)
  expect(() => formatTrace({ stop() {} })).toThrow(
    /formatTrace: trace must be the result of recordTrace\(\).stop\(\)/,
  )
})

import {
  actor,
  asFlow,
  awaitCancellation,
  CancellationException,
  Channel,
  delay,
  flow,
  flowOf,
  launch,
  MutableStateFlow,
  NonCancellable,
  produce,
  TimeoutCancellationException,
  withContext,
  withTimeout,
} from "korou"
import { pipeline } from "korou/patterns"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"

const broken = new Error("broken")

function* after(time, value = time) {
  yield* delay(time)
  return value
}

function* failAfter(time) {
  yield* delay(time)
  throw broken
}

/** Waits to be cancelled, then takes 5 ms to clean up. */
function* hang(log, name) {
  try {
    yield* awaitCancellation()
  } finally {
    yield* withContext(NonCancellable, () => delay(5))
    log(`${name} cleaned up`)
  }
}

test("stages work at the same time", async () => {
  const lines = await trace((log) =>
    pipeline(flowOf(1, 2, 3, 4))
      .filter((n) => n !== 3)
      .via((n) => after(10, n * 2))
      .via((n) => after(10, `#${n}`))
      .into(log),
  )
  expect(lines).toEqual(["20 #2", "30 #4", "40 #8"])
})

test.each([
  [{}, ["30 30", "40 10", "55 15"]],
  [{ concurrency: 2 }, ["30 30", "30 10", "45 15"]],
  [{ concurrency: 2, ordered: false }, ["10 10", "25 15", "30 30"]],
  [{ concurrency: Infinity }, ["30 30", "30 10", "30 15"]],
])("a stage with %o", async (options, expected) => {
  expect(
    await trace((log) =>
      pipeline(flowOf(30, 10, 15))
        .via(after, options)
        .into(log),
    ),
  ).toEqual(expected)
})

test("null and undefined are elements", () =>
  runTest(function* () {
    const same = pipeline(flowOf(null, undefined, 0)).via((value) => value, { concurrency: 2 })
    expect(yield* same.asFlow().toList()).toEqual([null, undefined, 0])
  }))

test.each([true, false])("a stuck sink stops the source (ordered: %s)", (ordered) =>
  runTest(function* ({ backgroundScope }) {
    let read = 0
    const stages = pipeline(asFlow(Array(1000).keys()).onEach(() => read++))
      .via((n) => after(1, n), { concurrency: 3, ordered })
      .via((n) => n)
    backgroundScope.launch(() => stages.into(() => awaitCancellation()))
    yield* delay(10_000)
    // Each stage's concurrency and the one that waits to enter it, and the sink's.
    expect(read).toBe(3 + 1 + (1 + 1) + 1)
  }),
)

test("a failing stage cancels the source, the other stages and the sink, and awaits their cleanup", async () => {
  const lines = await trace(function* (log) {
    const source = flow(function* ({ emitAll }) {
      yield* emitAll(flowOf(1, 2, 3, 4))
      yield* hang(log, "source")
    })
    const run = pipeline(source)
      .via((n) => (n === 4 ? hang(log, "first") : n))
      .via((n) => (n === 3 ? failAfter(10) : n))
      .via((n) => (n === 2 ? hang(log, "third") : n))
      .into(() => hang(log, "sink"))
    log((yield* thrownBy(run)).message)
  })
  const cleanups = ["first", "sink", "source", "third"].map((name) => `${name} cleaned up`)
  const texts = lines.map((line) => line.replace(/^\d+ /, ""))
  expect([...texts.slice(0, -1).sort(), texts.at(-1)]).toEqual([...cleanups, "broken"])
})

test("a failing sink or source, or a step that times out, ends the run", () =>
  runTest(function* () {
    const channel = produce(({ send }) => asFlow(Array(1000).keys()).collect(send))
    expect(yield* thrownBy(pipeline(channel).via(after).into(failAfter))).toBe(broken)
    expect(channel.isClosedForReceive).toBe(true)
    expect(
      yield* thrownBy(
        pipeline(flow(() => failAfter(1)))
          .via(after)
          .into(after),
      ),
    ).toBe(broken)
    const late = pipeline(flowOf(1)).via(() => withTimeout(5, awaitCancellation))
    expect(yield* thrownBy(late.into(after))).toBeInstanceOf(TimeoutCancellationException)
  }))

test("cancelling the caller cancels the stages and both channels", async () => {
  const [source, sink] = [Channel(1), Channel(1)]
  const lines = await trace(function* (log) {
    yield* source.send(1)
    const job = launch(() =>
      pipeline(source)
        .via(() => hang(log, "stage"))
        .into(sink),
    )
    yield* delay(10)
    yield* job.cancelAndJoin()
    expect(yield* thrownBy(sink.receive())).toBeInstanceOf(CancellationException)
  })
  expect(lines).toEqual(["15 stage cleaned up"])
  expect(source.isClosedForSend).toBe(true)
})

test("viaAll runs its steps at once, and one that fails cancels the others", async () => {
  const lines = await trace(function* (log) {
    yield* pipeline(flowOf(1, 2))
      .viaAll([(n) => after(20, n), (n) => after(10, -n), String], (...all) => after(1, JSON.stringify(all)))
      .into(log)
    const failing = pipeline(flowOf(8)).viaAll([() => hang(log, "other"), failAfter], log)
    log((yield* thrownBy(failing.into(log))).message)
  })
  expect(lines).toEqual(['21 [1,-1,"1"]', '42 [2,-2,"2"]', "55 other cleaned up", "55 broken"])
})

test("a channel as the sink is closed, with the failure if there is one, unless it is shared", () =>
  runTest(function* () {
    const shared = Channel(9)
    yield* pipeline(flowOf(1)).into(shared, { close: false })
    yield* pipeline(flowOf(2)).into(shared)
    expect(yield* shared.consumeAsFlow().toList()).toEqual([1, 2])

    const failed = Channel(9)
    expect(yield* thrownBy(pipeline(flowOf(1)).via(failAfter).into(failed))).toBe(broken)
    expect(yield* thrownBy(failed.receive())).toBe(broken)

    const failedWithNull = Channel(9)
    const throwNull = () => {
      throw null
    }
    yield* thrownBy(pipeline(flowOf(1)).via(throwNull).into(failedWithNull))
    expect((yield* thrownBy(failedWithNull.receive())).message).toBe("The pipeline threw null")
  }))

test("an actor, a state and a flow's collector are sinks", async () => {
  const lines = await trace(function* (log) {
    const doubled = pipeline(flowOf(1, 2)).via((n) => n * 2)
    const state = MutableStateFlow(0)
    yield* doubled.into(state)
    log(state.value)
    log(yield* flow((collector) => doubled.into(collector)).toList())
    yield* doubled.into(actor(({ channel }) => channel.forEach(log)))
  })
  expect(lines).toEqual(["0 4", "0 2,4", "0 2", "0 4"])
})

test("a channel feeds one run", () =>
  runTest(function* () {
    const once = pipeline(produce(({ send }) => send(1)))
    yield* once.into(after)
    expect((yield* thrownBy(once.into(after))).message).toMatch(/once/)
  }))

test.each([
  [() => pipeline([1]), "source must be a channel or a Flow"],
  [() => pipeline(null), "source must be a channel or a Flow"],
  [(p) => p.via(1), "via: step must be a function"],
  [(p) => p.via(after, 4), "via: options must be an object"],
  [(p) => p.via(after, { concurrency: 0 }), "via: concurrency must be a whole number of at least 1"],
  [(p) => p.via(after, { ordered: "no" }), "via: ordered must be true or false"],
  [(p) => p.via(after, { parallel: 2 }), 'unknown option "parallel"'],
  [(p) => p.viaAll(after, after), "steps must be an array"],
  [(p) => p.viaAll([after, 1], after), "steps[1] must be a function"],
  [(p) => p.viaAll([after]), "combine must be a function"],
  [(p) => p.filter(), "predicate must be a function"],
  [(p) => p.into([]), "sink must be a function, a channel or a collector"],
  [(p) => p.into(after, { close: false }), "sink must be a channel when close is given"],
])("bad input %#", (use, message) => {
  expect(() => use(pipeline(flowOf(1)))).toThrow(message)
})

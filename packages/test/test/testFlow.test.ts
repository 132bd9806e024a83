import {
  awaitCancellation,
  awaitPromise,
  delay,
  emptyFlow,
  flow,
  flowOf,
  GlobalScope,
  launch,
  MutableSharedFlow,
  MutableStateFlow,
  NonCancellable,
  runBlocking,
  SharingStarted,
  TimeoutCancellationException,
  withContext,
  withTimeout,
  withTimeoutOrNull,
} from "korou"
import {
  runTest,
  testFlow,
  testIn,
  TurbineAssertionError,
  turbineScope,
  UnconfinedTestDispatcher,
} from "korou/test"
import { describe, expect, test } from "vitest"

const boom = new Error("boom")
const silent = flow(() => awaitCancellation())
const failing = (...items) =>
  flowOf(...items).onCompletion(() => {
    throw boom
  })

const failureOf = (block) =>
  runTest(block).then(
    () => expect.unreachable("the test passed"),
    (failure) => failure,
  )

describe.each([
  ["virtual time", runTest],
  ["an unconfined test", (block) => runTest(UnconfinedTestDispatcher(), block)],
  ["real time", runBlocking],
])("under %s", (_name, run) => {
  test("items, completion and failure come in order, to destructured methods", () =>
    run(function* () {
      const items = flowOf(1, 2, undefined, null).onEach(() => delay(1))
      yield* testFlow(items, function* ({ skipItems, awaitItem, awaitEvent, awaitComplete }) {
        yield* skipItems(2)
        expect(yield* awaitItem()).toBe(undefined)
        expect(yield* awaitEvent()).toEqual({ type: "item", value: null })
        yield* awaitComplete()
      })
      yield* testFlow(failing(), function* ({ awaitError }) {
        expect(yield* awaitError()).toBe(boom)
      })
    }))

  test("a hot flow is subscribed to before the block, and left after it", () =>
    run(function* () {
      const events = MutableSharedFlow()
      yield* testFlow(events, function* (turbine) {
        yield* events.emit("a")
        expect(yield* turbine.awaitItem()).toBe("a")
        turbine.expectNoEvents()
      })
      expect(events.subscriptionCount.value).toBe(0)
    }))

  test("silence fails after the timeout", async () => {
    const test = run(() => testFlow(silent, { timeout: 20, name: "pings" }, (each) => each.awaitItem()))
    await expect(test).rejects.toThrow(
      'Expected an item from "pings", but nothing came in 20 ms of real time.',
    )
  })

  test("turbineScope stops and checks every turbine made in it", async () => {
    const test = run(() =>
      turbineScope((scope) => {
        testIn(silent, scope)
        testIn(MutableStateFlow(1), scope)
        testIn(MutableStateFlow(2), scope)
      }),
    )
    await expect(test).rejects.toMatchObject({
      message: expect.stringContaining("item 1"),
      suppressed: [{ message: expect.stringContaining("item 2") }],
    })
  })
})

test.each([
  [emptyFlow(), (turbine) => turbine.awaitItem(), "an item, but got completion."],
  [failing(), (turbine) => turbine.awaitItem(), "an item, but got error Error: boom.", boom],
  [flowOf({ id: [1] }), (turbine) => turbine.awaitComplete(), "completion, but got item { id: [ 1 ] }."],
  [flowOf("1"), (turbine) => turbine.awaitError(), 'an error, but got item "1".'],
  [flowOf(1), (turbine) => turbine.skipItems(3), "item 2 of 3 to skip, but got completion."],
  [MutableStateFlow(1), (turbine) => turbine.expectNoEvents(), "no events, but found 1:\n  - item 1"],
  [silent, (turbine) => turbine.expectMostRecentItem(), "an item, but none has come."],
  [emptyFlow(), (turbine) => turbine.expectMostRecentItem(), "an item, but got completion."],
  [failing(1), (turbine) => turbine.expectMostRecentItem(), "an item, but got error Error: boom.", boom],
  [flowOf(1), (turbine) => turbine.awaitItem(), "every event to be consumed, but found 1:\n  - completion"],
  [
    MutableStateFlow(1),
    (turbine) => turbine.cancel(),
    "every event to be consumed, but found 1:\n  - item 1",
  ],
  [failing(), () => {}, "every event to be consumed, but found 1:\n  - error Error: boom", boom],
])("a wrong event is reported: %#", async (source, block, message, cause = undefined) => {
  const failure = await failureOf(() => testFlow(source, block))
  expect(failure).toBeInstanceOf(TurbineAssertionError)
  expect(failure.message).toBe(`Expected ${message}`)
  expect(failure.cause).toBe(cause)
})

describe("waiting", () => {
  test("a virtual delay of any length passes", () =>
    runTest(function* (scope) {
      const yearly = flowOf(1).onEach(() => delay("365 days"))
      yield* testFlow(yearly, function* (turbine) {
        expect(yield* turbine.awaitItem()).toBe(1)
        yield* turbine.awaitComplete()
      })
      expect(scope.currentTime).toBe(365 * 86_400_000)
    }))

  test("real I/O does not lose to the timeout under virtual time", () =>
    runTest(function* () {
      const fetched = flowOf(1).map(() => awaitPromise(new Promise((done) => setTimeout(done, 20, "body"))))
      yield* testFlow(fetched, function* (turbine) {
        expect(yield* turbine.awaitItem()).toBe("body")
        yield* turbine.awaitComplete()
      })
    }))

  test("silence fails while background work keeps the clock moving", async () => {
    const failure = await failureOf(function* ({ backgroundScope }) {
      backgroundScope.launch(function* () {
        for (;;) yield* delay(1)
      })
      yield* testFlow(silent, { timeout: 20 }, (turbine) => turbine.awaitItem())
    })
    expect(failure.message).toMatch(/nothing came in 20 ms/)
  })

  test("a stall of the process does not use up the timeout", () =>
    runTest(function* () {
      const slow = flow(function* ({ emit }) {
        yield* delay(1)
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80)
        yield* delay(1)
        yield* emit("late")
      })
      yield* testFlow(slow, { timeout: 50 }, function* (turbine) {
        expect(yield* turbine.awaitItem()).toBe("late")
        yield* turbine.awaitComplete()
      })
    }))

  test("a cancelled wait consumes nothing", () =>
    runTest(function* () {
      const late = flowOf(1).onEach(() => delay(100))
      yield* testFlow(late, function* (turbine) {
        expect(yield* withTimeoutOrNull(99, turbine.awaitItem)).toBe(null)
        expect(yield* turbine.awaitItem()).toBe(1)
        yield* turbine.awaitComplete()
      })
    }))

  test("an assertion fails at once when no event can come", async () => {
    const afterEnd = await failureOf(() =>
      testFlow(emptyFlow(), { timeout: Infinity }, function* (turbine) {
        yield* turbine.awaitComplete()
        yield* turbine.awaitEvent()
      }),
    )
    expect(afterEnd.message).toBe("Expected an event, but the flow has already completed.")
    const onCancel = await failureOf(() =>
      testFlow(silent, { timeout: Infinity }, function* (turbine) {
        launch(turbine.cancel)
        yield* turbine.awaitItem()
      }),
    )
    expect(onCancel.message).toBe("Expected an item, but the flow has already been cancelled.")
  })
})

describe("ending", () => {
  test("expectMostRecentItem sees every value of a state, and leaves completion", () =>
    runTest(function* () {
      const state = MutableStateFlow(0)
      yield* testFlow(state.take(3), function* (turbine) {
        state.value = 1
        state.value = 2
        expect(turbine.expectMostRecentItem()).toBe(2)
        yield* turbine.awaitComplete()
      })
    }))

  test("the remaining events can be dropped or returned", () =>
    runTest(function* () {
      yield* testFlow(failing(1), (turbine) => turbine.cancelAndIgnoreRemainingEvents())
      yield* testFlow(failing(1), function* (turbine) {
        expect(yield* turbine.cancelAndConsumeRemainingEvents()).toEqual([
          { type: "item", value: 1 },
          { type: "error", error: boom },
        ])
      })
    }))

  test("a cleanup that fails is awaited and reported, even when events are ignored", async () => {
    const dirty = silent.onCompletion(function* () {
      yield* withContext(NonCancellable, () => delay(5))
      throw boom
    })
    const failure = await failureOf(() => testFlow(dirty, (each) => each.cancelAndIgnoreRemainingEvents()))
    expect(failure.cause).toBe(boom)
  })

  test("a flow's own timeout is its failure", () =>
    runTest(function* () {
      const impatient = flow(() => withTimeout(5, awaitCancellation))
      yield* testFlow(impatient, function* (turbine) {
        expect(yield* turbine.awaitError()).toBeInstanceOf(TimeoutCancellationException)
      })
    }))

  test("a failed assertion carries the flow's unseen failure", async () => {
    const failure = await failureOf(() => testFlow(failing(1), (turbine) => turbine.awaitComplete()))
    expect(failure.suppressed).toEqual([boom])
  })

  test("a cancelled block does not hide the flow's failure", async () => {
    const test = () => withTimeoutOrNull(5, () => testFlow(failing(), awaitCancellation))
    expect(await failureOf(test)).toBe(boom)
  })

  test("a long list of leftovers keeps its end", async () => {
    const { message } = await failureOf(() => testFlow(failing(...Array(100).keys()), () => {}))
    expect(message).toMatch(/found 101:[^]*item 17\n {2}- \.\.\. 82 more\n {2}- error Error: boom$/)
  })
})

describe("testIn", () => {
  test("follows two subscribers of a shared flow", () =>
    runTest(function* ({ backgroundScope }) {
      const prices = flowOf(10, 12)
        .onEach(() => delay(100))
        .shareIn(backgroundScope, SharingStarted.Lazily)
      const early = testIn(prices, backgroundScope)
      expect(yield* early.awaitItem()).toBe(10)
      const late = testIn(prices, backgroundScope)
      expect([yield* early.awaitItem(), yield* late.awaitItem()]).toEqual([12, 12])
    }))

  test("leftovers fail runTest, in either of its scopes", async () => {
    const background = await failureOf((scope) => void testIn(MutableStateFlow(7), scope.backgroundScope))
    expect(background.message).toMatch(/item 7$/)
    expect((await failureOf((scope) => void testIn(failing(), scope))).cause).toBe(boom)
  })

  test("is refused where nothing would check it", () => {
    expect(() => testIn(silent, GlobalScope)).toThrow(/turbineScope/)
  })
})

test("bad arguments are named at the call", () =>
  runTest(function* (scope) {
    expect(() => testFlow([1], () => {})).toThrow(/testFlow: flow must be a Flow/)
    expect(() => testFlow(silent, async () => {})).toThrow(/testFlow: block must not be an async/)
    expect(() => testFlow(silent, { timeout: 0 }, () => {})).toThrow(/timeout must be positive/)
    expect(() => testIn(silent, scope, { timout: 1 })).toThrow(/unknown option "timout"/)
    expect(() => testIn(silent)).toThrow(/testIn: scope must be/)
    expect(() => testIn(silent, scope.backgroundScope).skipItems(-1)).toThrow(/skipItems: count must be/)
  }))

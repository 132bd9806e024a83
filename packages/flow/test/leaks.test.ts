import { EventEmitter } from "node:events"
import { Subject } from "rxjs"
import {
  asFlow,
  awaitCancellation,
  awaitPromise,
  callbackFlow,
  Channel,
  combineStates,
  delay,
  flowOf,
  fromEvent,
  GlobalScope,
  launch,
  MutableSharedFlow,
  MutableStateFlow,
  runBlocking,
  SharingStarted,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { everyOperator } from "./operators.ts"
import { hostTurn, record } from "./support.ts"

/** A `WeakRef` holds its target until the turn in which it was made or read is over. */
async function collectGarbage() {
  await hostTurn()
  globalThis.gc()
}

/** Starts `wait(token)` in a coroutine and cancels it. What is still reachable then was left behind. */
function* cancelled(wait, references) {
  const token = {}
  const job = launch("UNDISPATCHED", () => wait(token))
  references.push(new WeakRef(job), new WeakRef(token))
  for (let turn = 0; turn < 5; turn++) yield* yieldNow()
  expect(job.isActive).toBe(true)
  yield* job.cancelAndJoin()
}

/** The names of the `waits` that leave something behind, with one collection of garbage for all. */
async function leaking(waits) {
  const references = waits.map(() => [])
  await runBlocking(function* () {
    for (const [index, [, wait]] of waits.entries()) yield* cancelled(wait, references[index])
  })
  await collectGarbage()
  return waits.filter((_, index) => references[index].some((each) => each.deref())).map(([name]) => name)
}

const collecting = (source) => (token) => source.collect(() => token)

describe("a cancelled wait on a long-lived flow leaves nothing on it", () => {
  test("the check sees a wait that does", async () => {
    const kept = []
    const careless = callbackFlow((scope) => (kept.push(scope), scope.awaitClose()))
    expect(await leaking([["careless", (token) => (kept.push(token), careless.collect())]])).toEqual([
      "careless",
    ])
    expect(kept).toHaveLength(2)
  })

  test("collecting each kind of source", async () => {
    const [shared, state, emitter, subject] = [
      MutableSharedFlow(),
      MutableStateFlow(0),
      new EventEmitter(),
      new Subject(),
    ]
    const sources = Object.entries({
      shared,
      state,
      view: shared.onSubscription(() => {}),
      subscriptionCount: shared.subscriptionCount,
      mapState: state.mapState(String),
      combineStates: combineStates(state, state, Math.max),
      shareIn: flowOf(1).shareIn(GlobalScope, SharingStarted.WhileSubscribed(), 1),
      channel: Channel().receiveAsFlow(),
      emitter: fromEvent(emitter, "data"),
      target: fromEvent(new EventTarget(), "ping"),
      subject: asFlow(subject),
    })
    expect(await leaking(sources.map(([name, source]) => [name, collecting(source)]))).toEqual([])
    expect([shared.subscriptionCount.value, state.subscriptionCount.value]).toEqual([0, 0])
    expect([emitter.eventNames(), subject.observed]).toEqual([[], false])
  })

  test("collecting through each operator", async () => {
    const state = MutableStateFlow(0)
    const waits = everyOperator.map(([name, operator]) => [
      name,
      collecting(operator(state.filter(() => false))),
    ])
    expect(await leaking(waits)).toEqual([])
    expect(state.subscriptionCount.value).toBe(0)
  })

  test.each([0, 1])("emitting past a stuck subscriber, with a buffer of %i", async (capacity) => {
    const shared = MutableSharedFlow(0, capacity)
    const stuck = GlobalScope.launch("UNDISPATCHED", () => shared.collect(() => awaitCancellation()))
    await runBlocking(() => flowOf(...Array(capacity + 1).keys()).collect(shared))
    const emitting = (token) => shared.emit(token)
    const names = await leaking([
      ["first", emitting],
      ["second", emitting],
      ["third", emitting],
    ])
    stuck.cancel()
    expect(names).toEqual([])
  })

  test.each([
    ["first", (state) => state.first()],
    ["takeUntil", (state) => flowOf(1).takeUntil(state.drop(1)).collect()],
    ["withLatestFrom", (state) => flowOf(1).withLatestFrom(state, Math.max).collect()],
    ["zip", (state) => flowOf(1).zip(state, Math.max).collect()],
  ])("nor does one that ends by itself: %s", (_, wait) =>
    runTest(function* (scope) {
      const state = MutableStateFlow(0)
      const { values } = record(scope, state.subscriptionCount)
      yield* wait(state)
      yield* delay(1)
      expect(values).toEqual([0, 1, 0])
    }),
  )
})

test.each([
  ["stateIn", (source) => runBlocking(() => source.stateIn(GlobalScope, SharingStarted.Eagerly, "old"))],
  ["stateIn with no initial value", (source) => runBlocking(() => source.stateIn(GlobalScope))],
  ["shareIn", (source) => runBlocking(() => source.shareIn(GlobalScope, SharingStarted.Eagerly, 1))],
])("the flow of %s keeps its coroutine alive", async (_, share) => {
  const source = {}
  const hot = await share(
    callbackFlow(function* ({ trySend, awaitClose }) {
      source.listener = new WeakRef(trySend)
      trySend("old")
      yield* awaitClose(() => trySend)
    }),
  )
  await runBlocking(() => hot.first())
  await runBlocking(() => awaitPromise(collectGarbage().then(collectGarbage)))
  source.listener.deref()("new")
  expect(await runBlocking(() => hot.first((value) => value === "new"))).toBe("new")
})

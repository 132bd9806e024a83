import * as Effect from "effect/Effect"
import {
  async,
  awaitAll,
  CancellationException,
  CoroutineScope,
  coroutineScope,
  delay,
  flow,
  flowOf,
  Job,
  NonCancellable,
  SharingStarted,
  toEffect,
  withContext,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { boom, endless, range, record, thrownBy, timed } from "./support.ts"

const { Eagerly, Lazily, WhileSubscribed } = SharingStarted
const strategies = [Eagerly, Lazily, WhileSubscribed(), WhileSubscribed(0, 0)]

test.each(strategies)("under %s, early and late subscribers complete, and so does the scope", (started) =>
  runTest(function* (scope) {
    let runs = 0
    const shared = timed("1:a 2:b 3:c")
      .onStart(() => runs++)
      .shareWithCompletion(scope, started, 2)
    const early = yield* awaitAll(
      async(() => shared.toList()),
      async(() => shared.toList()),
    )
    yield* delay(100)
    expect([...early, yield* shared.toList(), runs]).toEqual([
      ["a", "b", "c"],
      ["a", "b", "c"],
      ["b", "c"],
      1,
    ])
  }),
)

test.each(strategies)(
  "under %s, a failure goes to every subscriber after its elements, not to the scope",
  (started) =>
    runTest(function* (scope) {
      const shared = timed("1:a 2:b 3:!").shareWithCompletion(scope, started, { replay: Infinity })
      const slowly = () =>
        shared
          .onEach(() => delay(10))
          .catch((failure, { emit }) => emit(failure))
          .toList()
      expect([yield* slowly(), yield* slowly()]).toEqual([
        ["a", "b", boom],
        ["a", "b", boom],
      ])
    }),
)

test("with no replay, a late subscriber gets only the end", () =>
  runTest(function* (scope) {
    const shared = flowOf(1, 2).shareWithCompletion(scope, Lazily)
    expect([yield* shared.toList(), yield* shared.toList()]).toEqual([[1, 2], []])
  }))

test.each([0, 1, 64])("a slow subscriber loses nothing with a buffer of %i", (capacity) =>
  runTest(function* (scope) {
    const shared = flowOf(...range(1, 100))
      .buffer(capacity)
      .shareWithCompletion(scope, Lazily)
    expect(yield* shared.onEach(() => delay(1)).toList()).toEqual(range(1, 100))
  }),
)

test.each([0, 5])("subscribers do not hang when the scope is cancelled at %i", (time) =>
  runTest(function* (test) {
    const scope = CoroutineScope(test.coroutineContext.plus(Job()))
    if (time === 0) scope.cancel()
    const shared = endless(2).flow.shareWithCompletion(scope, Lazily)
    const early = async(() => thrownBy(shared.collect()))
    yield* delay(time)
    scope.cancel()
    expect(yield* early.await()).toBeInstanceOf(CancellationException)
    expect(yield* thrownBy(shared.collect())).toBeInstanceOf(CancellationException)
  }),
)

test("the upstream stops when the last subscriber leaves, and starts afresh for the next", () =>
  runTest(function* (scope) {
    const source = endless(2)
    const shared = source.flow.shareWithCompletion(scope.backgroundScope, WhileSubscribed(), Infinity)
    const { job } = record(scope, shared)
    yield* shared.take(2).collect()
    yield* delay(1)
    expect(source.stops).toBe(0)
    job.cancel()
    yield* delay(1)
    expect([source.stops, yield* shared.first()]).toEqual([1, 2])
  }))

test.each(range(0, 12))("one who comes %i turns after the last left sees one whole run", (turns) =>
  runTest(function* (scope) {
    const shared = timed("1:a 2:b 3:c")
      .onCompletion(() => withContext(NonCancellable, () => delay(5)))
      .shareWithCompletion(scope, WhileSubscribed(), Infinity)
    yield* shared.first()
    for (let turn = 0; turn < turns; turn++) yield* yieldNow()
    expect(yield* shared.toList()).toEqual(["a", "b", "c"])
  }),
)

test("a failure to clean up after a stop goes to the scope", () =>
  runTest(function* () {
    const source = timed("1:a 9:b").onCompletion(() => {
      throw boom
    })
    const sharing = coroutineScope((scope) => source.shareWithCompletion(scope, WhileSubscribed()).first())
    expect(yield* thrownBy(sharing)).toBe(boom)
  }))

test("a defect stays a defect", async () => {
  const dying = flow(function* () {
    yield* Effect.die(boom)
  })
  const exit = await Effect.runPromiseExit(
    toEffect((scope) => dying.shareWithCompletion(scope, Lazily).collect()),
  )
  expect(exit.cause.reasons.map((reason) => reason._tag)).toEqual(["Die"])
})

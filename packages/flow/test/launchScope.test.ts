import {
  async,
  awaitCancellation,
  channelFlow,
  CoroutineName,
  coroutineScope,
  CoroutineScope,
  currentCoroutineContext,
  delay,
  Dispatchers,
  flow,
  flowOf,
  Job,
  launch,
  MutableStateFlow,
  produce,
  SharingStarted,
  withContext,
  withTimeout,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { everyOperator } from "./operators.ts"
import { fail, timed, trace } from "./support.ts"

/** A lambda that notes the parent of what it launches, and gives `result`. */
function spy(parents, result) {
  return () => {
    parents.add(launch(() => {}).parent)
    return result
  }
}

/** Runs `collect(parents)`, and expects all that it launches to belong to the scope around it. */
function expectInScope(collect) {
  return runTest(() =>
    coroutineScope(function* ({ coroutineContext }) {
      const parents = new Set()
      yield* collect(parents)
      expect([...parents].map(String)).toEqual([String(coroutineContext.job)])
    }),
  )
}

const source = timed("1:a 3:b 5:c 20:|")

test.each(everyOperator.filter(([name]) => name !== "channelFlow" && name !== "toStream"))(
  "lambdas on both sides of %s launch in the scope around the collection",
  (_, operator) =>
    expectInScope((parents) =>
      operator(source.onEach(spy(parents)))
        .take(1)
        .collect(spy(parents)),
    ),
)

test.each([
  ["collectLatest", (lambda) => source.collectLatest(lambda)],
  ["mapLatest", (lambda) => source.mapLatest(lambda).collect()],
  ["transformLatest", (lambda) => source.transformLatest(lambda).collect()],
  ["flatMapLatest", (lambda) => source.flatMapLatest(() => flow(lambda)).collect()],
  ["flatMapMerge", (lambda) => source.flatMapMerge(() => flow(lambda)).collect()],
  ["mapConcurrent", (lambda) => source.mapConcurrent(2, lambda).collect()],
  ["zip", (lambda) => source.zip(source, lambda).collect()],
  ["combine", (lambda) => source.combine(source, lambda).collect()],
  ["combineTransform", (lambda) => source.combineTransform(source, lambda).collect()],
  ["withLatestFrom's other", (lambda) => source.withLatestFrom(flow(lambda), fail).collect()],
  ["takeUntil's notifier", (lambda) => source.takeUntil(flow(lambda)).collect()],
  ["debounceBy", (lambda) => source.debounceBy(1, lambda).collect()],
  ["flowOn another dispatcher", (lambda) => flow(lambda).flowOn(Dispatchers.Unconfined).collect()],
  ["onSubscription", (lambda) => MutableStateFlow(0).onSubscription(lambda).buffer().first()],
])("the lambda of %s launches in the scope around the collection", (_, collect) =>
  expectInScope((parents) => collect(spy(parents))),
)

describe("a scope that a block opens around its emit", () => {
  const inScope = (emitting) => (collector) => coroutineScope(() => emitting(collector))
  const ways = {
    emit: ({ emit }) => emit(1),
    emitAll: ({ emitAll }) => emitAll(source.debounce(1)),
    "collect(collector)": (collector) => source.collect(collector),
    "emit in a collector": ({ emit }) => source.buffer().collect((value) => emit(value)),
  }
  const blocks = {
    flow,
    transform: (block) => flowOf(1).transform((_, collector) => block(collector)),
    catch: (block) => flow(fail).catch((_, collector) => block(collector)),
  }

  for (const [name, make] of Object.entries(blocks)) {
    test.each(Object.entries(ways))(`is not the collector's, for ${name} and %s`, (_, emitting) =>
      expectInScope((parents) =>
        make(inScope(emitting)).collect(function* () {
          spy(parents)()
          yield* delay(1)
          spy(parents)()
        }),
      ),
    )
  }

  test("stays that of the block and of the flows that it collects", () =>
    runTest(() =>
      flow(({ emit, emitAll }) =>
        coroutineScope(function* ({ coroutineContext }) {
          const parents = new Set()
          yield* emit(1)
          yield* emitAll(source.onEach(spy(parents)))
          spy(parents)()
          expect([...parents]).toEqual([coroutineContext.job])
        }),
      ).collect(() => delay(1)),
    ))
})

test("the block of channelFlow is a scope of its own", () =>
  runTest(() =>
    channelFlow(({ coroutineContext }) => {
      expect(launch(() => {}).parent).toBe(coroutineContext.job)
    }).collect(),
  ))

test("async and produce follow launch", () =>
  runTest(function* ({ coroutineContext }) {
    yield* source.take(1).collectLatest(() => {
      async(() => awaitCancellation())
      produce(() => awaitCancellation())
    })
    expect(coroutineContext.job.children).toHaveLength(2)
    coroutineContext.job.cancelChildren()
  }))

test.each([
  ["launchIn", (it, scope) => it.launchIn(scope)],
  ["produceIn", (it, scope) => it.produceIn(scope)],
  ["shareIn", (it, scope) => it.shareIn(scope, SharingStarted.Eagerly)],
  ["stateIn", (it, scope) => it.stateIn(scope, SharingStarted.WhileSubscribed(), 0).launchIn(scope)],
  ["stateIn with no initial value", (it, scope) => scope.launch(() => it.stateIn(scope))],
])("under %s it is the scope that is given", (_, start) =>
  runTest(function* () {
    const [parents, job] = [new Set(), Job()]
    start(
      source.onEach(spy(parents)).flowOn(CoroutineName("up")),
      CoroutineScope([currentCoroutineContext(), job]),
    )
    yield* delay(30)
    yield* job.cancelAndJoin()
    expect([...parents].map(String)).toEqual([String(job)])
  }),
)

describe("as kotlinx.coroutines 1.11 printed it", () => {
  const edits = timed("0:draft 5:final")
  const save = (log) => (edit) =>
    launch(function* () {
      yield* delay(10)
      log(edit)
    })

  test("collectLatest loses no save", async () => {
    const lines = await trace(function* (log) {
      yield* edits.collectLatest(save(log))
      log("collected")
    })
    expect(lines).toEqual(["5 collected", "10 draft", "15 final"])
  })

  test("debounce does not wait for its collector's children", async () => {
    const lines = await trace(function* (log) {
      yield* edits.debounce(1).collect(save(log))
      log("collected")
    })
    expect(lines).toEqual(["5 collected", "11 draft", "15 final"])
  })

  test("an upstream's timeout does not cover them", async () => {
    const lines = await trace((log) =>
      flow(function* ({ emit }) {
        yield* withTimeout(5, () => emit("a"))
        log("emitted")
      }).collect(save(log)),
    )
    expect(lines).toEqual(["0 emitted", "10 a"])
  })

  test("flowOn does not give them its context", async () => {
    const lines = await trace((log) =>
      withContext(CoroutineName("outer"), () =>
        flowOf(1)
          .onEach(() => launch(() => log(currentCoroutineContext().get(CoroutineName).name)))
          .flowOn(CoroutineName("upstream"))
          .collect(),
      ),
    )
    expect(lines).toEqual(["0 outer"])
  })

  test("they outlive the job of launchIn", async () => {
    const lines = await trace(function* (log, scope) {
      const job = edits.onEach(save(log)).launchIn(scope)
      yield* delay(1)
      job.cancel()
    })
    expect(lines).toEqual(["10 draft"])
  })
})

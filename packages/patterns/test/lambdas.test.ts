import {
  currentCoroutineContext,
  delay,
  flowOf,
  launch,
  MutableStateFlow,
  runBlocking,
  yieldNow,
} from "korou"
import {
  flowWithLifecycle,
  Lifecycle,
  LifecycleRegistry,
  networkBoundResource,
  pipeline,
} from "korou/patterns"
import { runTest, testFlow, testIn } from "korou/test"
import { expect, test } from "vitest"

const nothing = () => {}

function started() {
  const lifecycle = LifecycleRegistry()
  lifecycle.currentState = Lifecycle.State.STARTED
  return lifecycle
}

test.each([
  ["flowWithLifecycle", (lambda) => flowOf(1).onEach(lambda).pipe(flowWithLifecycle(started())).first()],
  ["via", (lambda) => pipeline(flowOf(1)).via(lambda).into(nothing)],
  ["viaAll", (lambda) => pipeline(flowOf(1)).viaAll([lambda], nothing).into(nothing)],
  [
    "networkBoundResource",
    (lambda) =>
      networkBoundResource({
        query: () => flowOf(1).onEach(lambda),
        fetch: nothing,
        saveFetchResult: nothing,
      }).first(),
  ],
  ["testFlow", (lambda) => testFlow(flowOf(1).onEach(lambda), (it) => it.cancelAndIgnoreRemainingEvents())],
  ["testIn", (lambda, scope) => testIn(flowOf(1).onEach(lambda), scope).cancelAndIgnoreRemainingEvents()],
])("a free launch in a lambda of %s belongs to the scope around the collection", (_, collect) =>
  runTest(function* (scope) {
    let job
    yield* collect(() => void (job = launch(() => delay(10))), scope)
    expect([job.isActive, job.parent === currentCoroutineContext().job]).toEqual([true, true])
  }),
)

test("a cancelled networkBoundResource ends only once its async save has", () =>
  runBlocking(function* () {
    const gate = Promise.withResolvers()
    const isSaving = MutableStateFlow(false)
    const saveFetchResult = () => {
      isSaving.value = true
      return gate.promise
    }
    const job = launch(() =>
      networkBoundResource({ query: () => flowOf(1), fetch: nothing, saveFetchResult }).collect(nothing),
    )
    yield* isSaving.first((it) => it)
    job.cancel()
    for (let turn = 0; turn < 5; turn++) yield* yieldNow()
    expect(job.isCompleted).toBe(false)
    gate.resolve()
    yield* job.join()
  }))

import * as Effect from "effect/Effect"
import { awaitCancellation, delay, flow, GlobalScope, NonCancellable, withContext } from "korou"
import { ViewModel } from "korou/patterns"
import { resetMain, runTest, setMain, StandardTestDispatcher } from "korou/test"
import { expect, onTestFinished, test } from "vitest"
import { collectUncaught } from "@korou/core/test-support"

class Model extends ViewModel {
  log = []

  onCleared() {
    this.log.push("cleared")
  }
}

test("clear cancels the scope, closes the closeables and calls onCleared, once", () => {
  const model = new Model(() => model.log.push("function"))
  const keyed = { close: () => model.log.push("keyed") }
  model.addCloseable({ [Symbol.dispose]: () => model.log.push("disposable") })
  model.addCloseable("key", () => model.log.push("replaced"))
  model.addCloseable("key", keyed)
  model.addCloseable(keyed)
  const job = model.viewModelScope.launch(awaitCancellation)
  expect([model.getCloseable("key"), model.getCloseable("other")]).toEqual([keyed, null])
  model.clear()
  model[Symbol.dispose]()
  model.addCloseable(() => model.log.push("late"))
  expect(model.log).toEqual(["replaced", "keyed", "function", "disposable", "cleared", "late"])
  expect(job.isCancelled).toBe(true)
})

test("launch starts at once, and one failure leaves the scope working", () => {
  const failures = collectUncaught()
  const model = new Model()
  model.viewModelScope.launch(() => JSON.parse("{"))
  model.viewModelScope.launch(() => void model.log.push("ran"))
  expect(model.log).toEqual(["ran"])
  expect(failures.map(({ name }) => name)).toEqual(["SyntaxError"])
})

test("closeables that throw do not stop the rest", () => {
  const failures = [new Error("first"), new Error("second")]
  const model = new Model(
    ...failures.map((failure) => () => {
      throw failure
    }),
  )
  expect(() => model.clear()).toThrow("first")
  expect(failures[0].suppressed).toEqual([failures[1]])
  expect(model.log).toEqual(["cleared"])
})

test("await using waits for the cleanup", async () => {
  const model = new Model()
  model.viewModelScope.launch(function* () {
    try {
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, () => delay(1))
      model.log.push("cleaned up")
    }
  })
  await model[Symbol.asyncDispose]()
  expect(model.log).toEqual(["cleared", "cleaned up"])
})

test("setMain puts it on virtual time", () =>
  runTest(function* (scope) {
    setMain(StandardTestDispatcher(scope.testScheduler))
    onTestFinished(resetMain)
    const model = new Model()
    const slow = flow(function* ({ emit }) {
      yield* delay("1 hour")
      yield* emit("loaded")
    })
    const state = slow.stateInDelayed(null, model.viewModelScope)
    expect([yield* state.filterNotNull().first(), scope.currentTime]).toEqual(["loaded", 3_600_000])
    model.clear()
  }))

test("a given scope is used, and cancelled", () =>
  runTest(function* ({ backgroundScope }) {
    const model = new Model(backgroundScope, () => model.log.push("closed"))
    expect(model.viewModelScope).toBe(backgroundScope)
    model.clear()
    expect([backgroundScope.isActive, ...model.log]).toEqual([false, "closed", "cleared"])
  }))

test("bad input", () => {
  expect(() => new Model(GlobalScope)).toThrow("viewModelScope must be a scope with a job")
  expect(() => new Model({})).toThrow("ViewModel: closeable must be")
  expect(() => new Model().addCloseable("key")).toThrow("addCloseable: closeable must be")
  expect(() => new Model(function* () {}).clear()).toThrow("a closeable must be a plain function")
  expect(() => new Model({ close: () => Effect.void }).clear()).toThrow(
    "a closeable must be a plain function",
  )
})

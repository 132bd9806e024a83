import {
  AbstractCoroutineContextElement,
  async,
  CoroutineDispatcher,
  CoroutineName,
  currentCoroutineContext,
  Dispatchers,
  EmptyCoroutineContext,
  GlobalScope,
  Job,
  runBlocking,
  withContext,
} from "korou"
import { expect, test } from "vitest"

class Tenant extends AbstractCoroutineContextElement {
  constructor(id) {
    super(Tenant)
    this.id = id
  }
}

const keys = (context) => context.fold([], (all, element) => [...all, element.key])

test("plus replaces by key, minusKey removes, and fold visits in order", () => {
  const context = CoroutineName("a")
    .plus(new Tenant(1))
    .plus([Dispatchers.IO, CoroutineName("b")])
  expect([context.get(CoroutineName).name, context.get(Tenant).id, context.get(Job)]).toEqual(["b", 1, null])
  expect(keys(context)).toEqual([Tenant, CoroutineDispatcher, CoroutineName])
  expect(String(context.minusKey(Tenant))).toBe("[Dispatchers.IO, CoroutineName(b)]")
  expect(CoroutineName("a").minusKey(CoroutineName)).toBe(EmptyCoroutineContext)
})

test("a context acts on its job, and is active without one", () => {
  const context = Job().plus(CoroutineName("a"))
  context.cancel()
  expect([context.isActive, context.job.isCancelled, EmptyCoroutineContext.isActive]).toEqual([
    false,
    true,
    true,
  ])
  expect(() => context.ensureActive()).toThrow("Job was cancelled")
  expect(() => EmptyCoroutineContext.job).toThrow(/has no job/)
})

test("children inherit elements, get a job of their own, and withContext restores on return", () =>
  runBlocking(new Tenant("acme"), function* ({ coroutineContext }) {
    const child = async(() => currentCoroutineContext())
    const inherited = yield* child.await()
    expect([inherited.get(Tenant).id, inherited.job]).toEqual(["acme", child])
    expect(yield* withContext(new Tenant("other"), () => currentCoroutineContext().get(Tenant).id)).toBe(
      "other",
    )
    expect(currentCoroutineContext()).toBe(coroutineContext)
  }))

test("the runtime's own elements do not show", () => {
  expect([keys(GlobalScope.coroutineContext), String(GlobalScope.coroutineContext)]).toEqual([
    [],
    "EmptyCoroutineContext",
  ])
})

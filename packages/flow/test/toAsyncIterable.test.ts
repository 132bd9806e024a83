import { getEventListeners } from "node:events"
import { flowOf, MutableSharedFlow } from "korou"
import { expect, test } from "vitest"
import { boom, collectUncaught, endless, fail, hostTurn } from "./support.ts"

test("an abort ends an idle subscription behind an async generator, which cannot be returned from", async () => {
  const updates = MutableSharedFlow()
  const controller = new AbortController()
  const relayed = (async function* () {
    yield* updates.toAsyncIterable(controller.signal)
  })()
  const next = relayed.next()
  expect(updates.subscriptionCount.value).toBe(1)
  controller.abort()
  expect([(await next).done, updates.subscriptionCount.value]).toEqual([true, 0])
})

test("an abort stops a flow that nobody is reading", async () => {
  const source = endless()
  const controller = new AbortController()
  const iterator = source.flow.toAsyncIterable(controller.signal)[Symbol.asyncIterator]()
  await iterator.next()
  controller.abort()
  await hostTurn()
  expect([source.stops, (await iterator.next()).done]).toEqual([1, true])
})

test("a signal that has aborted starts nothing", async () => {
  const source = endless()
  expect([await Array.fromAsync(source.flow.toAsyncIterable(AbortSignal.abort())), source.starts]).toEqual([
    [],
    0,
  ])
})

test("it can be iterated again, and leaves no listener however it ends", async () => {
  const { signal } = new AbortController()
  const numbers = flowOf(1, 2).toAsyncIterable(signal)
  expect([await Array.fromAsync(numbers), await Array.fromAsync(numbers)]).toEqual([
    [1, 2],
    [1, 2],
  ])
  for await (const _ of numbers) break
  numbers[Symbol.asyncIterator]()
  await expect(Array.fromAsync(flowOf(1).onEach(fail).toAsyncIterable(signal))).rejects.toBe(boom)
  expect(getEventListeners(signal, "abort")).toEqual([])
})

test("a failure to clean up after an abort is reported", async () => {
  const controller = new AbortController()
  const uncaught = collectUncaught()
  for await (const _ of endless().flow.onCompletion(fail).toAsyncIterable(controller.signal))
    controller.abort()
  await hostTurn()
  expect(uncaught).toEqual([boom])
})

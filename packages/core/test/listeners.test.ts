import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as K from "korou"
import { expect, test } from "vitest"
import { thrownBy } from "./support.ts"

const failed = () => K.async(K.Job(), () => Effect.fail("no"))

/** Each waits on `lasting`, which never completes, and ends another way. */
const waits = {
  join: (lasting) => lasting.join(),
  await: (lasting) => lasting.await(),
  joinAll: (lasting) => K.joinAll(lasting),
  awaitAll: (lasting) =>
    K.awaitAll(
      lasting,
      K.async(() => 1),
    ),
  "awaitAll that fails": (lasting) => thrownBy(K.awaitAll(lasting, failed())),
  onJoin: (lasting) => K.select(lasting.onJoin(() => {})),
  "onAwait that loses": (lasting) =>
    K.select(
      lasting.onAwait(() => {}),
      K.launch(() => {}).onJoin(() => {}),
    ),
  "Fiber.await": (lasting) => Fiber.await(lasting.fiber),
  "a disposed handler": (lasting) => lasting.invokeOnCompletion(() => {}).dispose(),
  "a child": (lasting) => K.launch(lasting, () => {}).join(),
  "a scope under it": (lasting) => K.withContext(lasting, K.yieldNow),
  "its signal": (lasting) => K.withContext(lasting.signal, K.awaitCancellation),
}

test.each(Object.keys(waits))("%s leaves nothing on a long-lived job", async (name) => {
  const lasting = K.CompletableDeferred()
  void lasting.fiber
  const waiters = await K.runBlocking(function* () {
    const jobs = Array.from({ length: 50 }, () => K.launch(() => waits[name](lasting)))
    for (let turn = 0; turn < 5; turn++) yield* K.yieldNow()
    for (const job of jobs) yield* job.cancelAndJoin()
    return jobs.map((job) => new WeakRef(job))
  })
  await new Promise(setImmediate)
  globalThis.gc()
  expect(waiters.filter((waiter) => waiter.deref() !== undefined).length).toBeLessThan(3)
  expect([lasting.isActive, lasting.children, lasting.lastListener]).toEqual([true, [], undefined])
})

test("awaitAll keeps its place among a job's other listeners, and may name a job twice", async () => {
  const order = []
  await K.runBlocking(function* () {
    const gate = K.CompletableDeferred()
    const waiters = {
      all: () => K.awaitAll(gate),
      one: () => gate.await(),
      twice: () => K.awaitAll(gate, gate),
    }
    for (const [name, wait] of Object.entries(waiters)) {
      K.launch("UNDISPATCHED", function* () {
        order.push([name, yield* wait()])
      })
    }
    gate.complete(7)
  })
  expect(order).toEqual([
    ["all", [7]],
    ["one", 7],
    ["twice", [7, 7]],
  ])
})

import { AsyncLocalStorage } from "node:async_hooks"
import { setTimeout as sleep } from "node:timers/promises"
import { awaitToEnd } from "@korou/core/kernel"
import {
  async,
  awaitPromise,
  CancellationException,
  delay,
  Dispatchers,
  launch,
  runBlocking,
  supervisorScope,
  yieldNow,
} from "korou"
import { describe, expect, test } from "vitest"
import { collectUncaught, thrownBy } from "../support.ts"
import { dawdle, gate, seeded, settle, settledHeap, ticks } from "./support.ts"

describe("onCancellation", () => {
  const moments = {
    "before the call": (job, { resolve }) => (job.cancel(), resolve("value")),
    "during the wait": (job, { resolve }) => (job.cancel(), resolve("value")),
    "between settling and delivery": (job, { promise, resolve }) => {
      void promise.then(() => job.cancel())
      resolve("value")
    },
  }
  test.each(Object.keys(moments))("takes the value of a coroutine cancelled %s", (moment) =>
    runBlocking(function* () {
      const storage = new AsyncLocalStorage()
      const work = gate()
      const got = []
      const job = storage.run("caller's", () =>
        launch("ATOMIC", function* () {
          const onCancellation = (value) => got.push(["hook", value, storage.getStore()])
          got.push(["caller", yield* awaitPromise(work.promise, { onCancellation })])
        }),
      )
      if (moment !== "before the call") yield* yieldNow()
      moments[moment](job, work)
      yield* settle()
      expect(got).toEqual([["hook", "value", "caller's"]])
    }),
  )

  test("exactly one of the caller and the hook gets the value, whatever the timing", () =>
    runBlocking(function* () {
      const winners = new Set()
      for (let seed = 0; seed < 600; seed++) {
        const random = seeded(seed)
        const promise = ticks(random(8)).then(() => seed)
        const got = [[], [], []]
        const jobs = got.map((own) => {
          const job = launch(random(2) ? Dispatchers.Unconfined : [], "ATOMIC", function* () {
            yield* awaitPromise(promise, { onCancellation: () => own.push("hook") })
            own.push("caller")
          })
          void ticks(random(12)).then(() => job.cancel())
          return job
        })
        yield* dawdle(random)
        for (const job of jobs) yield* job.join()
        yield* awaitPromise(ticks(30))
        expect(
          got.map((own) => own.length),
          `seed ${seed}`,
        ).toEqual([1, 1, 1])
        winners.add(got[0][0])
      }
      expect(winners).toEqual(new Set(["hook", "caller"]))
    }))

  test("is not called for a rejection, and its own failures are reported", async () => {
    const uncaught = collectUncaught()
    const failure = new Error("cannot release")
    await runBlocking(function* () {
      const hooks = [
        () => {
          throw failure
        },
        () => Promise.reject(failure),
        () => delay(1),
      ]
      const [kept, broken] = [gate(), gate()]
      const jobs = hooks.flatMap((onCancellation) =>
        [kept, broken].map(({ promise }) => launch(() => awaitPromise(promise, { onCancellation }))),
      )
      yield* yieldNow()
      for (const job of jobs) yield* job.cancelAndJoin()
      kept.resolve()
      broken.reject(new Error("ignored"))
      yield* settle()
    })
    expect(uncaught.map(({ cause }) => cause.message).toSorted()).toEqual([
      expect.stringContaining("onCancellation must be a plain function"),
      "cannot release",
      "cannot release",
    ])
  })

  test("bad options are refused at the call, and map's index is not taken for them", () =>
    runBlocking(function* () {
      const promise = Promise.resolve(1)
      expect(() => awaitPromise(promise, { onCancel() {} })).toThrow('unknown option "onCancel"')
      expect(() => awaitPromise(promise, () => {})).toThrow("options must be an object")
      expect(() => awaitPromise(promise, { *onCancellation() {} })).toThrow("must be a plain function")
      expect(yield* [promise].map(awaitPromise)[0]).toBe(1)
    }))
})

describe("a promise that several wait for", () => {
  test("resumes them in the order that await would", async () => {
    for (let seed = 0; seed < 300; seed++) {
      const orderWith = async (wait, abandon = () => {}) => {
        const random = seeded(seed)
        const gates = [gate(), gate(), gate()]
        const order = []
        const waits = []
        for (let n = 0; n < 16; n++) {
          const { promise, resolve } = gates[random(3)]
          const action = random(6)
          if (action === 0) resolve()
          else if (action === 1) await undefined
          // After a cancelled wait, later ones share a reaction.
          else if (action === 2) abandon(promise)
          else waits.push(wait(promise, () => order.push(n)))
        }
        for (const { resolve } of gates) resolve()
        await Promise.all(waits)
        return order
      }
      const byCoroutines = await runBlocking((scope) =>
        awaitPromise(
          orderWith(
            (promise, log) =>
              scope
                .launch("UNDISPATCHED", function* () {
                  yield* awaitPromise(promise)
                  log()
                })
                .asPromise(),
            (promise) => scope.launch("UNDISPATCHED", () => awaitPromise(promise)).cancel(),
          ),
        ),
      )
      expect(byCoroutines, `seed ${seed}`).toEqual(await orderWith((promise, log) => promise.then(log)))
    }
  })

  test("still reaches those that come after others were cancelled", () =>
    runBlocking(() =>
      supervisorScope(function* () {
        const work = gate()
        const wait = () => async("UNDISPATCHED", () => thrownBy(awaitPromise(work.promise)))
        const [first, second, third] = [wait(), wait(), wait()]
        yield* first.cancelAndJoin()
        yield* third.cancelAndJoin()
        const fourth = wait()
        work.reject("broken")
        expect([yield* second.await(), yield* fourth.await(), yield* wait().await()]).toEqual(
          Array(3).fill("broken"),
        )
      }),
    ))

  test.each([
    ["one at a time", 1],
    ["all at once", 20_000],
  ])("keeps nothing of waits that are cancelled %s", async (_name, together) => {
    const storage = new AsyncLocalStorage()
    const pending = gate()
    const stores = []
    const cancelWaits = (count) =>
      runBlocking(function* () {
        for (let done = 0; done < count; done += together) {
          const jobs = Array.from({ length: together }, (_, index) => {
            const store = {}
            if (done + index < 10) stores.push(new WeakRef(store))
            return storage.run(store, () => launch(() => awaitPromise(pending.promise)))
          })
          yield* yieldNow()
          for (const job of jobs) job.cancel()
        }
      })
    const before = await settledHeap()
    await cancelWaits(20_000)
    expect(((await settledHeap()) - before) / 20_000).toBeLessThan(40)
    expect(stores.filter((store) => store.deref())).toEqual([])
    pending.resolve()
  })

  test("a lazy thenable starts in the caller's async context", () => {
    const storage = new AsyncLocalStorage()
    // oxlint-disable-next-line unicorn/no-thenable -- as query builders are
    const query = { then: (resolve) => resolve(storage.getStore()) }
    return expect(storage.run("mine", () => runBlocking(() => awaitPromise(query)))).resolves.toBe("mine")
  })
})

describe("an async lambda that is awaited to its end", () => {
  const failure = new Error("broken")
  test.each([
    ["resolves", (work) => work.resolve(), expect.any(CancellationException)],
    ["rejects", (work) => work.reject(failure), failure],
    [
      "is aborted",
      (work, { signal }) => work.resolve(sleep(1, 0, { signal })),
      expect.any(CancellationException),
    ],
  ])("holds a cancelled coroutine until it %s", (_name, end, expected) =>
    runBlocking(function* () {
      const work = gate()
      let thrown
      const job = launch(function* () {
        thrown = yield* thrownBy(awaitToEnd(work.promise))
      })
      yield* yieldNow()
      job.cancel()
      yield* settle()
      expect(job.isCompleted).toBe(false)
      end(work, job)
      yield* job.join()
      expect(thrown).toEqual(expected)
    }),
  )
})

test("the caller of runBlocking goes on after those who await its job", async () => {
  const order = []
  await runBlocking(({ coroutineContext }) => {
    void coroutineContext.job.asPromise().then(() => order.push("job"))
  })
  expect([...order, "caller"]).toEqual(["job", "caller"])
})

import { EventEmitter, getEventListeners } from "node:events"
import {
  asFlow,
  BufferOverflow,
  Channel,
  delay,
  flow,
  flowOf,
  fromEvent,
  runBlocking,
  awaitCancellation,
} from "korou"
import { runTest } from "korou/test"
import * as Rx from "rxjs"
import { describe, expect, test } from "vitest"
import {
  boom,
  collectUncaught,
  endless,
  fail,
  heapUsed,
  hostTurn,
  record,
  thrownBy,
  timed,
  timeline,
} from "./support.ts"

const BACKLOG = 65_536

describe("RxJS from(flow)", () => {
  test("carries elements and completion, for each subscription", async () => {
    const doubled = Rx.from(timed("0:a 1:b")).pipe(
      Rx.map((value) => value + value),
      Rx.repeat(2),
      Rx.toArray(),
    )
    expect(await Rx.lastValueFrom(doubled)).toEqual(["aa", "bb", "aa", "bb"])
  })

  test("carries failure", () => expect(Rx.lastValueFrom(Rx.from(timed("0:a 1:!")))).rejects.toBe(boom))

  test("take stops a flow that never suspends", async () => {
    const source = endless()
    expect(await Rx.lastValueFrom(Rx.from(source.flow).pipe(Rx.take(3)))).toBe(2)
    expect([source.produced, source.stops]).toEqual([3, 1])
  })

  test("unsubscribing cancels a waiting flow, and signals nothing", async () => {
    const [source, signals] = [endless(Infinity), []]
    const signal = (value) => signals.push(value)
    Rx.from(source.flow).subscribe({ next: signal, error: signal, complete: signal }).unsubscribe()
    await hostTurn()
    expect([source.stops, signals]).toEqual([1, []])
  })

  test("a cleanup that fails after unsubscribing is reported", async () => {
    const uncaught = collectUncaught()
    Rx.from(flow(() => awaitCancellation()).onCompletion(fail))
      .subscribe()
      .unsubscribe()
    await hostTurn()
    expect(uncaught).toEqual([boom])
  })

  test("a flow is an input of RxJS's operators", async () => {
    const switched = Rx.of(1, 2).pipe(
      Rx.concatMap((n) => flowOf(n, -n)),
      Rx.toArray(),
    )
    expect(await Rx.lastValueFrom(switched)).toEqual([1, -1, 2, -2])
  })
})

describe("asFlow of an Observable", () => {
  const bare = {
    subscribe(observer) {
      observer.next("a")
      observer.complete()
      return { unsubscribe() {} }
    },
  }

  test.each([
    ["completion", Rx.of("a", undefined), "0:a 0:undefined 0:|"],
    [
      "failure, after the elements",
      Rx.concat(
        Rx.of("a", "b"),
        Rx.throwError(() => boom),
      ),
      "0:a 0:b 0:!",
    ],
    ["a subscribe that throws", { subscribe: fail }, "0:!"],
    ["a bare subscribable", bare, "0:a 0:|"],
    ["a flow's own observable", Rx.from(timed("0:a 0:!")), "0:a 0:!"],
  ])("carries %s", async (_, observable, expected) =>
    expect(await timeline(asFlow(observable))).toBe(expected),
  )

  test("subscribes as collection starts, and unsubscribes as it stops", () =>
    runTest(function* (scope) {
      const subject = new Rx.Subject()
      const source = asFlow(subject.pipe(Rx.map((n) => n * 2)))
      expect(subject.observed).toBe(false)
      const { values, job } = record(scope, source)
      subject.next(1)
      yield* delay(1)
      yield* job.cancelAndJoin()
      expect([values, subject.observed]).toEqual([[2], false])
    }))

  test("runs a teardown once, and throws its failure", () =>
    runTest(function* () {
      const withTeardown = (teardown) =>
        asFlow(new Rx.Observable((subscriber) => (subscriber.next(1), teardown)))
      let teardowns = 0
      yield* withTeardown(() => teardowns++).first()
      expect(teardowns).toBe(1)
      expect(String(yield* thrownBy(withTeardown(fail).first()))).toContain("boom")
    }))

  test("a teardown that fails at completion fails the flow", async () => {
    const observable = new Rx.Observable((subscriber) => (subscriber.complete(), fail))
    expect(await timeline(asFlow(observable))).toBe("0:!")
  })

  test("follows one that runs on RxJS's own timers", async () =>
    expect(await runBlocking(() => asFlow(Rx.interval(1)).take(3).toList())).toEqual([0, 1, 2]))

  test("take stops one that emits without a pause", () =>
    runTest(function* () {
      let produced = 0
      const counting = Rx.range(0, 10 * BACKLOG).pipe(Rx.tap(() => produced++))
      expect(yield* asFlow(counting).take(3).toList()).toEqual([0, 1, 2])
      expect(produced).toBeLessThan(BACKLOG + 5)
    }))

  test("keeps nothing of inner subscriptions that have ended", () =>
    runTest(function* (scope) {
      const subject = new Rx.Subject()
      record(scope, asFlow(subject.pipe(Rx.mergeMap(() => Rx.EMPTY))))
      const before = heapUsed()
      for (let n = 0; n < 100_000; n++) subject.next(n)
      expect(heapUsed() - before).toBeLessThan(1_000_000)
    }))

  test("a backlog that overflows is an error that names the fixes", () =>
    runTest(function* () {
      const [source, seen] = [asFlow(Rx.range(0, BACKLOG + 10)), []]
      const error = yield* thrownBy(source.toList(seen))
      expect(error.message).toMatch(/65536 elements behind.*buffer\(Channel.UNLIMITED\).*conflate\(\)/)
      expect(seen.length).toBeGreaterThanOrEqual(BACKLOG)
      expect(yield* source.buffer(Channel.UNLIMITED).count()).toBe(BACKLOG + 10)
      expect(yield* source.conflate().toList()).toEqual([BACKLOG + 9])
      expect(yield* source.buffer(2, BufferOverflow.DROP_LATEST).toList()).toEqual([0, 1])
      expect((yield* thrownBy(source.buffer(2).collect())).message).toContain("more than 2 elements")
    }))
})

describe("fromEvent", () => {
  test("listens to an EventTarget for each collector, while it collects", () =>
    runTest(function* (scope) {
      const target = new EventTarget()
      const source = fromEvent(target, "ping", { capture: true })
      const listeners = () => getEventListeners(target, "ping").length
      expect(listeners()).toBe(0)
      const [all, one] = [record(scope, source, 10), record(scope, source.take(1))]
      const events = [new Event("ping"), new Event("other"), new Event("ping")]
      for (const event of events) target.dispatchEvent(event)
      yield* delay(50)
      expect([all.values.map((event) => events.indexOf(event)), one.values.length, listeners()]).toEqual([
        [0, 2],
        1,
        1,
      ])
      yield* all.job.cancelAndJoin()
      expect(listeners()).toBe(0)
    }))

  /** Collects `make(emitter)` while `act` emits, and checks that no listener is left. */
  async function heard(make, act) {
    const emitter = new EventEmitter()
    const acting = flow(({ emitAll }) => {
      queueMicrotask(() => act(emitter))
      return emitAll(make(emitter))
    })
    const result = await timeline(acting)
    expect(emitter.eventNames()).toEqual([])
    return result
  }

  test("an emitter gives its first argument, or what the selector makes of all", async () => {
    const act = (emitter) => emitter.emit("data", "a", "b")
    expect(await heard((emitter) => fromEvent(emitter, "data").take(1), act)).toBe("0:a 0:|")
    expect(await heard((emitter) => fromEvent(emitter, "data", (...all) => all).take(1), act)).toBe(
      "0:a,b 0:|",
    )
    expect(await heard((emitter) => fromEvent(emitter, "data", fail), act)).toBe("0:!")
  })

  test("an error event fails the flow, unless it is the one asked for", async () => {
    const act = (emitter) => (emitter.emit("data", "a"), emitter.emit("error", boom))
    expect(await heard((emitter) => fromEvent(emitter, "data"), act)).toBe("0:a 0:!")
    expect(await heard((emitter) => fromEvent(emitter, "error").take(1), act)).toBe("0:Error: boom 0:|")
  })
})

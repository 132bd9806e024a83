import { awaitPromise, launch, MutableSharedFlow, runBlocking, yieldNow } from "korou"
import { expect, test } from "vitest"
import { boom, hostTurn, thrownBy } from "./support.ts"

const settle = () => awaitPromise(hostTurn())

/** An `async` lambda whose calls end when the test says so. */
function gated() {
  const [events, gates] = [[], new Map()]
  const lambda = async (value) => {
    events.push(`start ${value}`)
    await new Promise((resolve, reject) => gates.set(value, { resolve, reject }))
    events.push(`end ${value}`)
    return value
  }
  return { events, gates, lambda, input: MutableSharedFlow(2) }
}

test("collectLatest starts the next async action only when the one before has settled", () =>
  runBlocking(function* () {
    const { events, gates, lambda, input } = gated()
    launch(() => input.take(2).collectLatest(lambda))
    input.tryEmit("old")
    input.tryEmit("new")
    while (!gates.has("old")) yield* settle()
    yield* settle()
    expect(events).toEqual(["start old"])
    gates.get("old").resolve()
    while (!gates.has("new")) yield* settle()
    expect(events).toEqual(["start old", "end old", "start new"])
    gates.get("new").resolve()
  }))

test("a cancelled collectLatest ends only when its async action has", () =>
  runBlocking(function* () {
    const { events, gates, lambda, input } = gated()
    const job = launch(() => input.collectLatest(lambda))
    input.tryEmit("only")
    while (!gates.has("only")) yield* settle()
    job.cancel()
    yield* settle()
    expect(job.isCompleted).toBe(false)
    gates.get("only").resolve()
    yield* job.join()
    expect(events).toEqual(["start only", "end only"])
  }))

test("the failure of a stale async action fails collectLatest", () =>
  runBlocking(function* () {
    const { gates, lambda, input } = gated()
    input.tryEmit("old")
    input.tryEmit("new")
    launch(function* () {
      while (!gates.has("old")) yield* yieldNow()
      yield* settle()
      gates.get("old").reject(boom)
    })
    expect(yield* thrownBy(input.collectLatest(lambda))).toBe(boom)
  }))

test("mapLatest does not wait for a stale async transform, and drops its result", () =>
  runBlocking(function* () {
    const { gates, lambda, input } = gated()
    const results = []
    const job = launch(() => input.mapLatest(lambda).toList(results))
    input.tryEmit("old")
    input.tryEmit("new")
    while (!gates.has("new")) yield* settle()
    gates.get("old").resolve()
    gates.get("new").resolve()
    while (results.length === 0) yield* settle()
    job.cancel()
    expect(results).toEqual(["new"])
  }))

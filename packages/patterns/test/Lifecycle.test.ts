import * as fc from "fast-check"
import { awaitCancellation, delay, flow, launch, NonCancellable, withContext } from "korou"
import { flowWithLifecycle, Lifecycle, LifecycleRegistry } from "korou/patterns"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { thrownBy, trace } from "@korou/core/test-support"

const { DESTROYED, INITIALIZED, CREATED, STARTED, RESUMED } = Lifecycle.State

/** A life cycle that makes the next move every 100 ms. */
function moving(...states) {
  const lifecycle = LifecycleRegistry()
  launch(function* () {
    for (const state of states) {
      yield* delay(100)
      lifecycle.currentState = state
    }
  })
  return lifecycle
}

function at(state) {
  const lifecycle = LifecycleRegistry()
  lifecycle.currentState = state
  return lifecycle
}

describe("LifecycleRegistry", () => {
  test("tells every step: oldest first going up, newest first going down", () => {
    const heard = []
    const owner = {}
    const lifecycle = LifecycleRegistry(owner)
    lifecycle.addObserver((_source, event) => heard.push(`a ${event}`))
    lifecycle.handleLifecycleEvent(Lifecycle.Event.ON_CREATE)
    lifecycle.addObserver({
      onCreate: (source) => heard.push(`b created ${source === owner}`),
      onStop: () => heard.push("b stopped"),
    })
    lifecycle.currentState = STARTED
    lifecycle.currentState = DESTROYED
    expect(heard).toEqual([
      "a ON_CREATE",
      "b created true",
      "a ON_START",
      "b stopped",
      "a ON_STOP",
      "a ON_DESTROY",
    ])
    expect([lifecycle.observerCount, lifecycle.currentStateFlow.value]).toEqual([0, DESTROYED])
  })

  test("an observer is added once, and hears nothing once removed", () => {
    const heard = []
    const lifecycle = at(CREATED)
    const observer = (_source, event) => heard.push(event.name)
    lifecycle.addObserver(observer)
    lifecycle.addObserver(observer)
    lifecycle.removeObserver(observer)
    lifecycle.currentState = RESUMED
    expect(heard).toEqual(["ON_CREATE"])
  })

  test("whatever callbacks move or add, each observer walks step by step to the current state", () => {
    const step = fc.constantFrom(
      CREATED,
      STARTED,
      RESUMED,
      CREATED,
      STARTED,
      RESUMED,
      DESTROYED,
      "add",
      "add",
      "rest",
    )
    const property = fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      const lifecycle = at(CREATED)
      const walks = []
      function act() {
        const next = steps.shift() ?? "rest"
        if (next === "rest" || lifecycle.currentState === DESTROYED) return
        if (next !== "add") return void (lifecycle.currentState = next)
        const walk = { state: INITIALIZED }
        walks.push(walk)
        lifecycle.addObserver((_source, event) => {
          expect([Lifecycle.Event.upFrom(walk.state), Lifecycle.Event.downFrom(walk.state)]).toContain(event)
          walk.state = event.targetState
          act()
        })
      }
      while (steps.length > 0) {
        act()
        const { currentState } = lifecycle
        const neverCreated = (walk) => walk.state === INITIALIZED && currentState === DESTROYED
        expect(walks.filter((walk) => walk.state !== currentState && !neverCreated(walk))).toEqual([])
        expect(lifecycle.currentStateFlow.value).toBe(currentState)
      }
    })
    fc.assert(property, { seed: 1, numRuns: 300 })
  })

  test("observers that throw keep neither the others nor the scope from ending", () => {
    const lifecycle = at(CREATED)
    const failures = [new Error("older"), new Error("newer")]
    for (const failure of failures)
      lifecycle.addObserver({
        onDestroy() {
          throw failure
        },
      })
    expect(() => (lifecycle.currentState = DESTROYED)).toThrow("newer")
    expect(failures[1].suppressed).toEqual([failures[0]])
    expect(lifecycle.coroutineScope.isActive).toBe(false)
  })

  test("eventFlow gives every event and completes", () =>
    runTest(function* () {
      const lifecycle = moving(STARTED, DESTROYED)
      expect((yield* lifecycle.eventFlow.toList()).join(" ")).toBe("ON_CREATE ON_START ON_STOP ON_DESTROY")
      expect(yield* lifecycle.eventFlow.toList()).toEqual([])
    }))

  test.each([
    [() => (at(CREATED).currentState = "STARTED"), "currentState must be a Lifecycle.State"],
    [() => at(DESTROYED), "must be at least CREATED"],
    [() => at(CREATED).handleLifecycleEvent(STARTED), "event must be a Lifecycle.Event"],
    [() => at(CREATED).addObserver({ onStrat() {} }), "observer must be a function"],
    [() => at(CREATED).addObserver(function* () {}), "observer must be a plain function"],
    [() => LifecycleRegistry("owner"), "owner must be"],
    [() => at(CREATED).repeatOnLifecycle(INITIALIZED, () => {}), "must not be INITIALIZED"],
    [() => at(CREATED).repeatOnLifecycle(DESTROYED, () => {}), "must not be DESTROYED"],
    [() => at(CREATED).repeatOnLifecycle(STARTED, async () => {}), "must not be an async function"],
    [() => flowWithLifecycle({ lifecycle: at(CREATED) }), "lifecycle must be a Lifecycle"],
    [() => flowWithLifecycle(at(CREATED))([1]), "upstream must be"],
  ])("bad input %#", (use, message) => {
    expect(use).toThrow(message)
  })

  test("there is no way back from DESTROYED", () => {
    const lifecycle = at(CREATED)
    lifecycle.currentState = DESTROYED
    expect(() => (lifecycle.currentState = CREATED)).toThrow("A DESTROYED lifecycle cannot move to CREATED")
  })
})

describe("repeatOnLifecycle", () => {
  const work = (log, cleanup = 0) =>
    function* () {
      log("run")
      try {
        yield* awaitCancellation()
      } finally {
        yield* withContext(NonCancellable, () => delay(cleanup))
        log("stop")
      }
    }

  test("runs at or above the state, and returns once destroyed", async () => {
    const lines = await trace(function* (log) {
      const lifecycle = moving(CREATED, STARTED, RESUMED, CREATED, RESUMED, DESTROYED)
      yield* lifecycle.repeatOnLifecycle(STARTED, work(log))
      yield* lifecycle.repeatOnLifecycle(STARTED, work(log))
      log("returned")
    })
    expect(lines).toEqual(["200 run", "400 stop", "500 run", "600 stop", "600 returned"])
  })

  test("a run waits for the cleanup of the one before, and so does the call", async () => {
    const lines = await trace(function* (log) {
      yield* moving(STARTED, CREATED, STARTED, DESTROYED).repeatOnLifecycle(STARTED, work(log, 150))
      log("returned")
    })
    expect(lines).toEqual(["100 run", "350 stop", "350 run", "550 stop", "550 returned"])
  })

  test("cancellation and failure remove the observer", async () => {
    const lifecycle = at(RESUMED)
    const lines = await trace(function* (log) {
      const job = launch(() => lifecycle.repeatOnLifecycle(STARTED, work(log)))
      yield* delay(10)
      yield* job.cancelAndJoin()
      log((yield* thrownBy(lifecycle.repeatOnLifecycle(STARTED, () => JSON.parse("{")))).name)
    })
    expect(lines).toEqual(["0 run", "10 stop", "10 SyntaxError"])
    expect(lifecycle.observerCount).toBe(0)
  })
})

test("flowWithLifecycle collects afresh on each start, and completes once destroyed", async () => {
  const ticks = flow(function* ({ emit }) {
    for (let n = 0; ; n++) {
      yield* emit(n)
      yield* delay(60)
    }
  })
  const lines = await trace(function* (log) {
    yield* ticks.pipe(flowWithLifecycle(moving(STARTED, CREATED, RESUMED, DESTROYED))).collect(log)
    log("done")
  })
  expect(lines).toEqual(["100 0", "160 1", "300 0", "360 1", "400 done"])
})

import { delay, flow } from "korou"
import { trace } from "@korou/core/test-support"

export { range } from "@korou/channels/test-support"
export { collectUncaught, heapUsed, runProcess, thrownBy, trace } from "@korou/core/test-support"

export const boom = new Error("boom")

/** A lambda that throws `boom`. */
export function fail() {
  throw boom
}

/** Emits at the times of a script such as `"0:a 10:b 30:|"`. `|` only waits, and `!` throws `boom`. */
export function timed(script) {
  return flow(function* ({ emit }) {
    let previous = 0
    for (const [time, value] of script.split(" ").map((step) => step.split(":"))) {
      yield* delay(time - previous)
      previous = Number(time)
      if (value === "!") throw boom
      if (value !== "|") yield* emit(value)
    }
  })
}

/** Collects on virtual time and writes what happened as a script. The collector takes `pace` for each element. */
export async function timeline(source, pace = 0) {
  const lines = await trace(function* (log) {
    try {
      yield* source.collect(function* (value) {
        log(value)
        yield* delay(pace)
      })
      log("|")
    } catch (error) {
      log(error === boom ? "!" : error.name)
    }
  })
  return lines.map((line) => line.replace(" ", ":")).join(" ")
}

/** Counts from zero for ever, and records how far it got and whether its `finally` has run. */
export function endless(interval = 0) {
  const probe = { produced: 0, starts: 0, stops: 0 }
  probe.flow = flow(function* ({ emit }) {
    probe.starts++
    try {
      for (;;) {
        yield* delay(interval)
        yield* emit(probe.produced++)
      }
    } finally {
      probe.stops++
    }
  })
  return probe
}

/** A lambda that gives the result of `compute` after `millis`. */
export function slowly(millis, compute = (value) => value) {
  return function* (...values) {
    yield* delay(millis)
    return compute(...values)
  }
}

/** Subscribes in the test's background, and returns the array that fills and the job. */
export function record(scope, source, pace = 0) {
  const values = []
  const job = scope.backgroundScope.launch("UNDISPATCHED", () =>
    source.collect(function* (value) {
      values.push(value)
      yield* delay(pace)
    }),
  )
  return { values, job }
}

/** Lets the promises and host callbacks that are already due run. */
export function hostTurn() {
  return new Promise((resolve) => setImmediate(resolve))
}

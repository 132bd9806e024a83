import {
  awaitCancellation,
  delay,
  emptyFlow,
  flow,
  flowOf,
  MutableSharedFlow,
  runBlocking,
  withTimeout,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { endless, range, record, slowly, thrownBy, timed, timeline } from "./support.ts"

const initial = (word) => word[0]

/** Each case is a name, the operator, the upstream's script, what the collector sees, and its pace. */
function timelines(cases) {
  test.each(cases)("%s", async (_, operator, script, expected, pace = 0) =>
    expect(await timeline(operator(timed(script)), pace)).toBe(expected),
  )
}

describe("debounce", () => {
  const debounce = (source) => source.debounce(10)
  timelines([
    ["waits for a pause", debounce, "0:a 5:b 30:c 50:|", "15:b 40:c 50:|"],
    ["emits the last element at the end", debounce, "0:a 5:b", "5:b 5:|"],
    ["drops the waiting element on failure", debounce, "0:a 5:!", "5:!"],
    ["takes a duration", (source) => source.debounce("1 second"), "0:a 2000:|", "1000:a 2000:|"],
    ["chooses for each element", (source) => source.debounce(Number), "0:0 1:20 5:3 30:|", "0:0 8:3 30:|"],
  ])
})

describe("sample", () => {
  timelines([
    [
      "emits the latest of each period",
      (source) => source.sample(10),
      "1:a 5:b 25:c 41:d 45:|",
      "10:b 30:c 45:|",
    ],
    ["fails with the upstream", (source) => source.sample(10), "1:a 15:!", "10:a 15:!"],
  ])
})

describe("timeout", () => {
  const timeout = (source) => source.timeout(10)
  timelines([
    ["ends a silence", timeout, "5:a 14:b 30:c", "5:a 14:b 24:TimeoutCancellationException"],
    ["does not count the collector's time", timeout, "0:a 5:b", "0:a 50:b 100:|", 50],
    ["can be caught", (source) => timeout(source).catch((_, { emit }) => emit("x")), "30:a", "10:x 10:|"],
  ])
})

describe("debounceBy", () => {
  const debounceBy = (source) => source.debounceBy(10, initial)
  timelines([
    ["keeps a timer for each key", debounceBy, "0:a1 2:b1 5:a2 30:a3 50:|", "12:b1 15:a2 40:a3 50:|"],
    ["flushes at the end, oldest first", debounceBy, "0:a1 1:b1 2:c1 3:a2", "3:b1 3:c1 3:a2 3:|"],
    ["drops what is pending on failure", debounceBy, "0:a1 8:b1 12:!", "10:a1 12:!"],
    [
      "loses nothing that came due under a slow collector",
      debounceBy,
      "0:a1 1:b1 2:c1 20:b2",
      "10:a1 60:b1 110:c1 160:b2 210:|",
      50,
    ],
    [
      "passes everything with no timeout",
      (source) => source.debounceBy(0, initial),
      "0:a1 0:a2",
      "0:a1 0:a2 0:|",
    ],
  ])

  test("leaves no timer behind when cancelled", () =>
    runTest(function* (scope) {
      const job = timed("0:a 500:|").debounceBy(100, initial).launchIn(scope)
      yield* delay(1)
      yield* job.cancelAndJoin()
      scope.advanceUntilIdle()
      expect(scope.currentTime).toBe(1)
    }))
})

describe("chunkedTimeout", () => {
  const chunked = (source) => source.chunkedTimeout(3, 10)
  timelines([
    ["emits a full chunk at once", chunked, "0:a 1:b 2:c 30:|", "2:a,b,c 30:|"],
    ["counts from each chunk's first element", chunked, "5:a 9:b 40:c 60:|", "15:a,b 50:c 60:|"],
    ["gives the next chunk a full timeout", chunked, "0:a 1:b 9:c 9:d 30:|", "9:a,b,c 19:d 30:|"],
    ["emits the rest at the end", chunked, "0:a 1:b", "1:a,b 1:|"],
    ["drops a partial chunk on failure, as chunked does", chunked, "0:a 1:!", "1:!"],
    [
      "cuts by time alone",
      (source) => source.chunkedTimeout(Infinity, 10),
      "0:a 1:b 2:c 3:d 12:e",
      "10:a,b,c,d 12:e 12:|",
    ],
  ])
})

describe("throttleLatest", () => {
  const throttle = (source) => source.throttleLatest(10)
  timelines([
    [
      "emits the first at once, then the latest of each window",
      throttle,
      "0:a 3:b 6:c 14:d 50:e 70:|",
      "0:a 10:c 20:d 50:e 70:|",
    ],
    ["shows both ends of a burst", throttle, "0:a 0:b 0:c", "0:a 10:c 10:|"],
    ["completes at once if nothing is waiting", throttle, "0:a 2:|", "0:a 2:|"],
    ["emits the waiting element before a failure", throttle, "0:a 2:b 3:!", "0:a 10:b 10:!"],
    ["lets a slow collector finish before a failure", throttle, "0:a 2:b 3:!", "0:a 15:b 20:!", 5],
    [
      "passes on the upstream's own timeout",
      (source) => throttle(source.timeout(5)),
      "0:a 2:b 30:c",
      "0:a 10:b 10:TimeoutCancellationException",
    ],
  ])
})

describe("flatMapFirst", () => {
  const handle = (source) => source.flatMapFirst((value) => timed(`0:${value}1 10:${value}2`))
  timelines([
    ["leaves out what comes while it is busy", handle, "0:a 4:b 11:c 12:d", "0:a1 10:a2 11:c1 21:c2 21:|"],
    [
      "is never busy with a flow that does not suspend",
      (source) => source.flatMapFirst(flowOf),
      "0:a 0:b",
      "0:a 0:b 0:|",
    ],
    [
      "is busy while transform suspends",
      (source) => source.flatMapFirst(slowly(5, flowOf)),
      "0:a 4:b 6:c",
      "5:a 11:c 11:|",
    ],
    ["cancels the inner flow when the upstream fails", handle, "0:a 4:!", "0:a1 4:!"],
    ["fails with the inner flow", (source) => source.flatMapFirst(() => timed("3:!")), "0:a 50:b", "3:!"],
    [
      "does not take an inner timeout for completion",
      (source) => source.flatMapFirst(() => flow(() => withTimeout(3, awaitCancellation))),
      "0:a 50:b",
      "3:TimeoutCancellationException",
    ],
  ])
})

describe("zipWithNext", () => {
  timelines([
    ["pairs neighbours", (source) => source.zipWithNext().map(String), "0:a 1:b 2:c", "1:a,b 2:b,c 2:|"],
    [
      "awaits its transform",
      (source) => source.zipWithNext(slowly(5, (a, b) => a + b)),
      "0:a 1:b",
      "6:ab 6:|",
    ],
    [
      "takes undefined for an element",
      (source) => source.map(() => {}).zipWithNext(() => "x"),
      "0:a 1:b",
      "1:x 1:|",
    ],
  ])
})

describe("throttleFirst", () => {
  const throttle = (source) => source.throttleFirst(10)
  timelines([
    [
      "leaves out what follows within the window",
      throttle,
      "0:a 4:b 9:c 11:d 20:e 25:f",
      "0:a 11:d 25:f 25:|",
    ],
    ["passes an element at the very end of the window", throttle, "0:a 10:b 20:c", "0:a 10:b 20:c 20:|"],
    [
      "does so whichever timer was set first",
      (source) => throttle(source.buffer()),
      "0:a 10:b",
      "0:a 10:b 10:|",
    ],
    ["fails with the upstream", throttle, "0:a 1:!", "0:a 1:!"],
  ])

  test("opens again for an upstream that is busy and never suspends", () =>
    runBlocking(function* () {
      const progress = flow(function* ({ emit }) {
        for (const step of range(1, 3)) {
          yield* emit(step)
          for (const start = performance.now(); performance.now() - start < 5;);
        }
      })
      expect(yield* progress.throttleFirst(1).toList()).toEqual([1, 2, 3])
    }))
})

describe("takeUntil", () => {
  const until = (script) => (source) => source.takeUntil(timed(script))
  timelines([
    ["stops a suspended upstream", until("15:x"), "0:a 10:b 99:c", "0:a 10:b 15:|"],
    ["lets the collector finish its element", until("5:x"), "0:a 0:b", "0:a 20:|", 20],
    ["stops a buffered upstream", (source) => until("5:x")(source.buffer()), "0:a 0:b 0:c", "0:a 20:|", 20],
    [
      "is not undone by catch or retry",
      (source) => until("5:x")(source.retry().catch((_, { emit }) => emit("caught"))),
      "0:a 9:b",
      "0:a 5:|",
    ],
    ["ends with the upstream", until("99:x"), "0:a 10:|", "0:a 10:|"],
    ["goes on if the notifier just completes", (source) => source.takeUntil(emptyFlow()), "5:a", "5:a 5:|"],
    ["fails with the notifier", until("5:!"), "0:a 10:b", "0:a 5:!"],
    ["fails with the upstream", until("50:x"), "0:a 10:!", "0:a 10:!"],
  ])

  test("never starts the upstream if the notifier emits at once", async () => {
    const source = endless()
    expect([await timeline(source.flow.takeUntil(flowOf(1))), source.starts]).toEqual(["0:|", 0])
  })

  test("the collector can be the notifier", () =>
    runTest(function* (scope) {
      const [source, stop] = [endless(1), MutableSharedFlow({ extraBufferCapacity: 1 })]
      const { values, job } = record(
        scope,
        source.flow.takeUntil(stop).onEach((n) => n === 1 && stop.tryEmit()),
      )
      yield* job.join()
      expect([values, source.stops, stop.subscriptionCount.value]).toEqual([[0, 1], 1, 0])
    }))

  test("throws a failure of the upstream's cleanup", () =>
    runTest(function* () {
      const source = flow(function* () {
        try {
          yield* awaitCancellation()
        } finally {
          throw new Error("cleanup failed")
        }
      })
      expect((yield* thrownBy(source.takeUntil(timed("5:x")).collect())).message).toBe("cleanup failed")
    }))
})

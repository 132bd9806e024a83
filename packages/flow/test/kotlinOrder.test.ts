// Kotlin's accidents of order. Each expectation is what kotlinx.coroutines 1.11 printed for the same program.
import {
  awaitCancellation,
  Channel,
  combine,
  CoroutineScope,
  currentCoroutineContext,
  delay,
  flow,
  launch,
  MutableStateFlow,
} from "korou"
import { expect, test } from "vitest"
import { record, thrownBy, trace } from "./support.ts"

/** Launches in the running coroutine itself, and not in the scope around the collection. */
const launchHere = (...parameters) => CoroutineScope(currentCoroutineContext()).launch(...parameters)

function* logEnd(log, name, call) {
  try {
    yield* call
  } finally {
    log(name)
  }
}

const launchChild = (log) => launchHere("UNDISPATCHED", () => logEnd(log, "child", awaitCancellation()))

test("a waiting emit is cancelled in the place of the block's first, before a child launched since", async () => {
  const lines = await trace(function* (log) {
    function* numbers(emit) {
      yield* emit(1)
      yield* emit(2)
      launchChild(log)
      yield* emit(3)
    }
    const source = flow(({ emit }) => logEnd(log, "flow", numbers(emit)))
    const job = launch(() => source.buffer(0).collect(() => delay(10)))
    yield* delay(15)
    yield* job.cancelAndJoin()
  })
  expect(lines).toEqual(["15 flow", "15 child"])
})

test("a flow that waits for a channel is cancelled in the place of its first wait", async () => {
  const lines = await trace(function* (log) {
    const channel = Channel()
    const job = launch(() =>
      logEnd(
        log,
        "flow",
        channel.receiveAsFlow().collect(() => launchChild(log)),
      ),
    )
    yield* delay(1)
    yield* channel.send(1)
    yield* delay(1)
    yield* job.cancelAndJoin()
  })
  expect(lines).toEqual(["2 flow", "2 child"])
})

test("a waiting emit resumes under the job of an intruder whose emit was refused", async () => {
  const lines = await trace(function* (log) {
    const source = flow(function* ({ emit }) {
      yield* emit(1)
      yield* emit(2)
      launchHere(function* () {
        log((yield* thrownBy(emit(0))).name)
      })
      log((yield* thrownBy(emit(3))).message)
    })
    yield* source.buffer(0).collect(function* (value) {
      log(value)
      yield* delay(10)
    })
  })
  expect(lines).toEqual([
    "0 1",
    "10 2",
    "10 IllegalStateException",
    "20 3",
    "20 StandaloneCoroutine has completed normally",
  ])
})

test.each([
  [254, ["2 -1"]],
  [255, ["2 255", "2 -1"]],
  [256, ["2 -1"]],
])("combine numbers its batches in a byte: %i batches after a source's last", (between, expected) =>
  trace(function* (_, scope) {
    const [a, b] = [MutableStateFlow(0), MutableStateFlow(0)]
    const { values } = record(
      scope,
      combine(a, b, (x, y) => `${x} ${y}`),
    )
    yield* delay(1)
    a.value = 1
    for (let n = 0; n < between; n++) {
      yield* delay(1)
      b.value++
    }
    yield* delay(1)
    values.length = 0
    a.value = 2
    b.value = -1
    yield* delay(1)
    expect(values).toEqual(expected)
  }),
)

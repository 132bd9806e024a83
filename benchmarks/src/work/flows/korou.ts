import {
  asFlow,
  awaitPromise,
  combine,
  type Flow,
  flow,
  launch,
  MutableSharedFlow,
  MutableStateFlow,
  runBlocking,
  yieldNow,
} from "korou"
import type { Workloads } from "../../harness/model.ts"
import { arrayBelow, BUFFER, load, SUBSCRIBERS } from "../shared.ts"
import { readingWith } from "./sources.ts"

function numbers(n: number): Flow<number> {
  return flow<number>(function* ({ emit }) {
    for (let i = 0; i < n; i++) yield* emit(i)
  })
}

function loaded(n: number): Flow<number> {
  return flow<number>(function* ({ emit }) {
    for (let i = 0; i < n; i++) yield* emit(yield* awaitPromise(load(i)))
  })
}

function sumOf(source: Flow<number>): Promise<number> {
  return runBlocking(() => source.fold(0, (total, value) => total + value))
}

function mapAndFilter(source: Flow<number>): Promise<number> {
  return sumOf(source.map((x) => x * 3).filter((x) => x % 2 === 0))
}

export const workloads: Workloads = {
  "map-filter": (n) => mapAndFilter(numbers(n)),

  "array-flow": (n) => mapAndFilter(asFlow(arrayBelow(n))),

  "suspending-map": (n) => sumOf(numbers(n).map((x) => load(x))),

  ...readingWith((source) => sumOf(asFlow(source))),

  "flat-map-merge": (n) => sumOf(numbers(n).flatMapMerge(16, () => loaded(10))),

  combine: (n) => runBlocking(() => combine(loaded(n), loaded(n), (a, b) => a + b).last()),

  async state(n) {
    let total = 0
    await runBlocking(function* () {
      const state = MutableStateFlow(0)
      launch(() => state.take(n + 1).collect((value) => void (total += value)))
      for (let i = 0; i < n; i++) {
        // A StateFlow conflates, so the subscriber needs a turn to see each value.
        yield* yieldNow()
        state.update((value) => value + 1)
      }
    })
    return total
  },

  async broadcast(n) {
    let total = 0
    await runBlocking(function* () {
      const events = MutableSharedFlow<number>({ extraBufferCapacity: BUFFER })
      for (let s = 0; s < SUBSCRIBERS; s++)
        launch(() => events.take(n).collect((value) => void (total += value)))
      yield* yieldNow()
      for (let i = 0; i < n; i++) yield* events.emit(i)
    })
    return total
  },
}

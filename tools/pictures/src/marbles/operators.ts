import { exponential } from "effect/Schedule"
import { merge } from "korou"
import type { Marbles } from "./record.ts"

const BURSTS = "100:a 200:b 300:c 700:d 800:e 1000:|"
const STEADY = "100:a 200:b 300:c 400:d 500:|"
const THREE = "100:a 300:b 700:c 800:|"
const PAIR = { source: "100:a 400:b 500:c 900:|", other: "200:1 700:2 800:3 1000:|" }

/** One diagram for each operator that has to do with time or order. */
export const operators: Record<string, Marbles> = {
  debounce: { source: BURSTS, apply: ({ source }) => source.debounce(250) },
  debounceBy: {
    source: "100:a1 200:b1 300:a2 700:b2 1000:|",
    apply: ({ source }) => source.debounceBy(250, (edit) => edit[0]),
  },
  sample: { source: BURSTS, apply: ({ source }) => source.sample(240) },
  throttleFirst: { source: BURSTS, apply: ({ source }) => source.throttleFirst(250) },
  throttleLatest: { source: BURSTS, apply: ({ source }) => source.throttleLatest(250) },
  chunkedTimeout: { source: BURSTS, apply: ({ source }) => source.chunkedTimeout(2, 250) },
  timeout: { source: BURSTS, apply: ({ source }) => source.timeout(250) },

  take: { source: BURSTS, apply: ({ source }) => source.take(4) },
  takeUntil: { source: BURSTS, other: "600:x 700:|", apply: ({ source, other }) => source.takeUntil(other) },
  chunked: { source: BURSTS, apply: ({ source }) => source.chunked(2) },
  zipWithNext: { source: BURSTS, apply: ({ source }) => source.zipWithNext((x, y) => x + y) },
  distinctUntilChanged: {
    source: "100:a 200:a 400:b 500:b 700:a 800:|",
    apply: ({ source }) => source.distinctUntilChanged(),
  },

  map: { source: STEADY, apply: ({ source, load }) => source.map(load) },
  buffer: { source: STEADY, apply: ({ source, load }) => source.buffer().map(load) },
  conflate: { source: STEADY, apply: ({ source, load }) => source.conflate().map(load) },
  mapLatest: { source: THREE, apply: ({ source, load }) => source.mapLatest(load) },
  mapConcurrent: {
    source: STEADY,
    slowFirst: true,
    apply: ({ source, load }) => source.mapConcurrent(3, load),
  },
  mapConcurrentUnordered: {
    source: STEADY,
    slowFirst: true,
    apply: ({ source, load }) => source.mapConcurrentUnordered(3, load),
  },

  transformLatest: {
    source: THREE,
    apply: ({ source, pages }) => source.transformLatest((x, { emitAll }) => emitAll(pages(x))),
  },
  flatMapConcat: { source: THREE, apply: ({ source, pages }) => source.flatMapConcat(pages) },
  flatMapMerge: {
    source: "100:a 180:b 700:c 800:|",
    apply: ({ source, pages }) => source.flatMapMerge(pages),
  },
  flatMapLatest: { source: THREE, apply: ({ source, pages }) => source.flatMapLatest(pages) },
  flatMapFirst: { source: THREE, apply: ({ source, pages }) => source.flatMapFirst(pages) },

  merge: { ...PAIR, apply: ({ source, other }) => merge(source, other) },
  zip: { ...PAIR, apply: ({ source, other }) => source.zip(other, (x, y) => x + y) },
  combine: { ...PAIR, apply: ({ source, other }) => source.combine(other, (x, y) => x + y) },
  withLatestFrom: { ...PAIR, apply: ({ source, other }) => source.withLatestFrom(other, (x, y) => x + y) },

  catch: { source: "100:a 200:b 400:!", apply: ({ source }) => source.catch((_, { emit }) => emit("z")) },
  retry: { source: "100:a 300:!", apply: ({ source }) => source.retry(2) },
  retryWithBackoff: {
    source: "100:a 200:!",
    apply: ({ source }) => source.retryWithBackoff(exponential(100)).take(4),
  },
}

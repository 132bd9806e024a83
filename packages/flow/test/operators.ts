import * as Schedule from "effect/Schedule"
import { asFlow, awaitCancellation, channelFlow, combine, CoroutineName, flow, flowOf, merge } from "korou"
import { endless } from "./support.ts"

export const same = (value) => value
const never = flow(() => awaitCancellation())

/** Each operator that stands between an upstream and its collector, and how far it may run ahead. */
export const operators = {
  nothing: [same, 0],
  map: [
    (source) =>
      source
        .map(same)
        .filter(() => true)
        .withIndex(),
    0,
  ],
  transform: [(source) => source.transform((value, { emit }) => emit(value)), 0],
  scan: [(source) => source.runningReduce((_, value) => value).distinctUntilChanged(), 0],
  chunked: [(source) => source.chunked(3), 2],
  lifecycle: [
    (source) =>
      source
        .onStart(() => {})
        .onEmpty(() => {})
        .onCompletion(() => {}),
    0,
  ],
  recovery: [
    (source) =>
      source
        .catch(() => {})
        .retry()
        .retryWithBackoff(Schedule.forever),
    0,
  ],
  buffer: [(source) => source.buffer(), 65],
  flowOn: [(source) => source.flowOn(CoroutineName("upstream")), 0],
  channelFlow: [(source) => channelFlow(({ send }) => source.collect(send)), 65],
  flatMapConcat: [(source) => source.flatMapConcat(flowOf), 0],
  flatMapMerge: [(source) => source.flatMapMerge(4, flowOf), 69],
  "flatMapMerge's inner flow": [(source) => flowOf(1).flatMapMerge(() => source), 65],
  "flatMapLatest's inner flow": [(source) => flowOf(1).flatMapLatest(() => source), 65],
  "flatMapFirst's inner flow": [(source) => flowOf(1).flatMapFirst(() => source), 65],
  zipWithNext: [(source) => source.zipWithNext(), 1],
  merge: [(source) => merge(source, never), 65],
  zip: [(source) => source.zip(endless().flow, same), 0],
  "zip's second flow": [(source) => endless().flow.zip(source, same), 1],
  combine: [(source) => combine(source, flowOf(1), same), 3],
  combineTransform: [(source) => source.combineTransform(flowOf(1), (value, _, { emit }) => emit(value)), 3],
  withLatestFrom: [(source) => source.withLatestFrom(flowOf(1), same), 0],
  timeout: [(source) => source.timeout(100), 1],
  debounce: [(source) => source.debounce(1), 1],
  debounceBy: [(source) => source.debounceBy(1, same), 1],
  chunkedTimeout: [(source) => source.chunkedTimeout(3, 100), 3],
  throttleFirst: [(source) => source.throttleFirst(1), 0],
  takeUntil: [(source) => source.takeUntil(never), 0],
  mapConcurrent: [(source) => source.mapConcurrent(4, same), 5],
  mapConcurrentUnordered: [(source) => source.mapConcurrentUnordered(4, same), 5],
  toStream: [(source) => asFlow(source.toStream()), 0],
}

/** These keep only the latest element, and so never slow the upstream. */
const dropping = {
  conflate: (source) => source.conflate(),
  sample: (source) => source.sample(3),
  throttleLatest: (source) => source.throttleLatest(3),
  flatMapFirst: (source) => source.flatMapFirst(flowOf),
  mapLatest: (source) => source.mapLatest(same),
}

export const everyOperator = [
  ...Object.entries(operators).map(([name, [operator]]) => [name, operator]),
  ...Object.entries(dropping),
]

import { EventEmitter } from "node:events"
import * as Effect from "effect/Effect"
import {
  asFlow,
  callbackFlow,
  channelFlow,
  combine,
  combineStates,
  combineTransform,
  delay,
  flow,
  flowOf,
  fromEvent,
  GlobalScope,
  IllegalArgumentException,
  Job,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
  SharingStarted,
} from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"
import { slowly, thrownBy } from "./support.ts"

const [source, state, same] = [flowOf(1), MutableStateFlow(1), (value) => value]
const { Eagerly, WhileSubscribed } = SharingStarted

function expectRefusal(call, start) {
  expect(call).toThrow(IllegalArgumentException)
  expect(call).toThrow(new RegExp(`^${start}`))
}

const takingLambdas = `map mapNotNull filter filterNot filterIsInstance onEach runningReduce takeWhile dropWhile
  distinctUntilChangedBy transform transformWhile transformLatest mapLatest flatMapConcat flatMapLatest onStart
  flatMapFirst zipWithNext
  onCompletion onEmpty catch retryWhen pipe collect collectIndexed collectLatest reduce first firstOrNull count any
  all none associate associateBy associateWith groupBy`

test.each(takingLambdas.split(/\s+/))("%s refuses what is not a function", (name) =>
  expectRefusal(() => source[name]("text"), `${name}: \\w+ must be a function.*but got "text"`),
)

test.each([
  ["scan", 0],
  ["runningFold", 0],
  ["fold", 0],
  ["zip", source],
  ["combine", source],
  ["combineTransform", source],
  ["withLatestFrom", source],
  ["flatMapMerge", 2],
  ["mapConcurrent", 2],
  ["mapConcurrentUnordered", 2],
  ["debounceBy", 10],
  ["retry", 1],
  ["associateTo", new Map()],
  ["associateByTo", new Map()],
  ["associateWithTo", new Map()],
  ["groupByTo", new Map()],
])("%s refuses a second argument that is not a function", (name, first) =>
  expectRefusal(() => source[name](first, "text"), `${name}: \\w+ must be a function`),
)

test.each([
  ["take: count", (count) => source.take(count), 0],
  ["drop: count", (count) => source.drop(count), -1],
  ["chunked: size", (size) => source.chunked(size), 0],
  ["chunkedTimeout: size", (size) => source.chunkedTimeout(size, 1), 0],
  ["buffer: capacity", (capacity) => source.buffer(capacity), -7],
  ["retry: retries", (retries) => source.retry(retries), 0],
  ["flatMapMerge: concurrency", (limit) => source.flatMapMerge(limit, flowOf), 0],
  ["flattenMerge: concurrency", (limit) => source.flattenMerge(limit), 0],
  ["mapConcurrent: concurrency", (limit) => source.mapConcurrent(limit, same), 0],
  ["shareIn: replay", (replay) => source.shareIn(GlobalScope, Eagerly, replay), -1],
  ["shareWithCompletion: replay", (replay) => source.shareWithCompletion(GlobalScope, Eagerly, replay), -1],
  ["MutableSharedFlow: replay", (replay) => MutableSharedFlow(replay), -1],
  ["MutableSharedFlow: extraBufferCapacity", (extra) => MutableSharedFlow(0, extra), -1],
])("%s must be a whole number in range", (start, call, tooSmall) => {
  for (const bad of [tooSmall, 1.5, NaN, "2", null]) expectRefusal(() => call(bad), start)
})

test.each([
  ["debounce: timeout", (time) => source.debounce(time), -1],
  ["debounceBy: timeout", (time) => source.debounceBy(time, same), -1],
  ["sample: period", (time) => source.sample(time), 0],
  ["timeout: timeout", (time) => source.timeout(time), undefined],
  ["chunkedTimeout: timeout", (time) => source.chunkedTimeout(1, time), 0],
  ["throttleFirst: window", (time) => source.throttleFirst(time), -1],
  ["throttleLatest: window", (time) => source.throttleLatest(time), -1],
  ["WhileSubscribed: stopTimeout", (time) => WhileSubscribed(time), -1],
  ["WhileSubscribed: replayExpiration", (time) => WhileSubscribed(0, time), -1],
])("%s must be a duration in range", (start, call, outOfRange) => {
  for (const bad of [outOfRange, NaN, "soon", null]) expectRefusal(() => call(bad), start)
})

test.each([
  ["flow: block must not be an async function", () => flow(async () => {})],
  ["channelFlow: block", () => channelFlow()],
  ["callbackFlow: block", () => callbackFlow(async () => {})],
  ["transform: block must not be an async function", () => source.transform(async () => {})],
  ["onSubscription: block", () => state.onSubscription(1)],
  ["asFlow: source", () => asFlow(null)],
  ["asFlow: source", () => asFlow(7)],
  ["asFlow: source.*pass a function", () => asFlow(Promise.resolve(1))],
  ["asFlow: source.*pass a function", () => asFlow(Effect.succeed(1))],
  ["asFlow: source.*pass a function", () => asFlow(delay(1))],
  ["merge: each flow must be a Flow \\(asFlow", () => merge(source, [1])],
  ["combine: each flow", () => combine(source, null, same)],
  ["combine: transform", () => combine(source, source)],
  ["combineTransform: each flow", () => combineTransform([1], same)],
  ["zip: other", () => source.zip([1], same)],
  ["withLatestFrom: other", () => source.withLatestFrom(1, same)],
  ["takeUntil: notifier", () => source.takeUntil(Promise.resolve())],
  ["retryWithBackoff: schedule", () => source.retryWithBackoff(100)],
  ["flowOn: context must not hold a Job", () => source.flowOn(Job())],
  ["flowOn: context", () => source.flowOn("IO")],
  ["buffer: onBufferOverflow", () => source.buffer(1, "DROP")],
  ['buffer: unknown option "size"', () => source.buffer({ size: 1 })],
  ["launchIn: scope", () => source.launchIn()],
  ["produceIn: scope", () => source.produceIn({})],
  ["shareIn: scope", () => source.shareIn(Eagerly)],
  ["shareIn: started", () => source.shareIn(GlobalScope, WhileSubscribed)],
  ["shareWithCompletion: scope", () => source.shareWithCompletion(Eagerly)],
  ["shareWithCompletion: started", () => source.shareWithCompletion(GlobalScope)],
  ["toAsyncIterable: signal", () => source.toAsyncIterable({ signal: AbortSignal.abort() })],
  ["stateIn: initialValue", () => source.stateIn(GlobalScope, Eagerly)],
  ["stateInDelayed: scope", () => source.stateInDelayed(GlobalScope, 0)],
  ['WhileSubscribed: unknown option "stop"', () => WhileSubscribed({ stop: 1 })],
  ["toCollection: destination", () => source.toCollection(new Map())],
  ["groupByTo: destination", () => source.groupByTo({}, same)],
  ["distinctUntilChanged: options", () => source.distinctUntilChanged("id")],
  [
    "MutableSharedFlow: replay or extraBufferCapacity",
    () => MutableSharedFlow({ onBufferOverflow: "DROP_OLDEST" }),
  ],
  ['MutableSharedFlow: unknown option "buffer"', () => MutableSharedFlow({ buffer: 1 })],
  ["MutableStateFlow: equals", () => MutableStateFlow(0, { equals: true })],
  ["update: transform must be a plain function", () => state.update(slowly(1))],
  ["mapState: transform must be a plain function", () => state.mapState(slowly(1)).value],
  ["mapState: transform must be a plain function", () => state.mapState(() => delay(1)).value],
  ["combineStates: each state.*stateIn", () => combineStates(state, source, same)],
  ["fromEvent: source", () => fromEvent(null, "data")],
  ["fromEvent: name", () => fromEvent(new EventEmitter())],
  ["fromEvent: selector", () => fromEvent(new EventEmitter(), "data", {})],
  ['fromEvent: unknown option "once"', () => fromEvent(new EventTarget(), "ping", { once: true })],
])("%s", (start, call) => expectRefusal(call, start))

test.each([
  ["flatMapConcat: transform's result must be a Flow", source.flatMapConcat(() => [1]).collect()],
  ["flatMapMerge: transform's result must be a Flow", source.flatMapMerge(() => [1]).collect()],
  ["flatMapLatest: transform's result must be a Flow", source.flatMapLatest(() => [1]).collect()],
  ["flatMapFirst: transform's result must be a Flow", source.flatMapFirst(() => [1]).collect()],
  ["flattenConcat: each element must be a Flow", source.flattenConcat().collect()],
  ["emitAll: source must be a Flow", flow(({ emitAll }) => emitAll([1])).collect()],
  ["associate: transform's result must be a [key, value] pair", source.associate(same)],
  ["debounce: timeout must be zero or more", source.debounce(() => -1).collect()],
  [
    "with `yield* emit(value)`",
    flow(function* () {
      // oxlint-disable-next-line korou/require-yield-star -- the mistake under test
      yield 1
    }).collect(),
  ],
])("found only while collecting: %s", (text, call) =>
  runTest(function* () {
    expect((yield* thrownBy(call)).message).toContain(text)
  }),
)

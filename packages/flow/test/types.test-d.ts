import { EventEmitter } from "node:events"
import { Readable } from "node:stream"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import * as Stream from "effect/Stream"
import {
  asFlow,
  callbackFlow,
  Channel,
  channelFlow,
  combine,
  combineStates,
  combineTransform,
  delay,
  emptyFlow,
  type Flow,
  flow,
  flowOf,
  fromEvent,
  GlobalScope,
  type IndexedValue,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
  type ReceiveChannel,
  type SharedFlow,
  SharingStarted,
  type StateFlow,
  type Suspend,
} from "korou"
import * as Rx from "rxjs"
import { expectTypeOf } from "vitest"

// Comparing whole flows would compare all their methods. `toEqualTypeOf` tells `any` from any other type.
declare function elementOf<T>(source: { readonly "~korou/Flow": { readonly element: T } }): T
declare function resultOf<T>(call: Suspend<T>): T
declare function load(id: number): Suspend<string>

const numbers = flowOf(1, 2)
const words = asFlow(["a", "b"])
declare const mixed: Flow<string | number | Error | null | undefined>

// Builders
expectTypeOf(elementOf(numbers)).toEqualTypeOf<number>()
expectTypeOf(elementOf(flowOf(1, "a"))).toEqualTypeOf<number | string>()
expectTypeOf(elementOf(emptyFlow())).toBeNever()
expectTypeOf(
  elementOf(
    flow<number>(function* ({ emit }) {
      yield* emit(1)
    }),
  ),
).toEqualTypeOf<number>()
const inferred = flow(function* ({ emit, emitAll }) {
  yield* emit(yield* load(1))
  yield* Effect.void
  yield* emitAll(numbers)
})
expectTypeOf(elementOf(inferred)).toEqualTypeOf<string | number>()
expectTypeOf(elementOf(channelFlow<string>(({ send }) => send("a")))).toEqualTypeOf<string>()
expectTypeOf(elementOf(callbackFlow<string>(({ awaitClose }) => awaitClose()))).toEqualTypeOf<string>()
expectTypeOf(elementOf(Channel<number>().consumeAsFlow())).toEqualTypeOf<number>()
expectTypeOf(numbers.produceIn(GlobalScope)).toEqualTypeOf<ReceiveChannel<number>>()
// @ts-expect-error -- a string is not a number
flow<number>(({ emit }) => emit("a"))
// @ts-expect-error -- nothing can cancel an async block
flow(async () => {})

// What a lambda returns is awaited.
expectTypeOf(elementOf(numbers.map(String))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.map(load))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.map(async (n) => n > 1))).toEqualTypeOf<boolean>()
expectTypeOf(elementOf(numbers.map((n) => Effect.succeed([n])))).toEqualTypeOf<number[]>()
expectTypeOf(elementOf(numbers.map((n) => [n]))).toEqualTypeOf<number[]>()
expectTypeOf(elementOf(numbers.map((n) => new Set([n])))).toEqualTypeOf<Set<number>>()
expectTypeOf(elementOf(numbers.map((n) => new Map([[n, n]])))).toEqualTypeOf<Map<number, number>>()
expectTypeOf(
  elementOf(
    numbers.map(function* (n) {
      yield* delay(n)
      return { n }
    }),
  ),
).toEqualTypeOf<{ n: number }>()
expectTypeOf(elementOf(numbers.mapLatest(load))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.mapConcurrent(2, load))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.mapConcurrentUnordered(2, async (n) => n))).toEqualTypeOf<number>()
expectTypeOf(elementOf(numbers.flatMapConcat(() => words))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.flatMapMerge(2, (n) => (n > 1 ? words : numbers)))).toEqualTypeOf<
  string | number
>()
expectTypeOf(
  elementOf(
    numbers.flatMapLatest(function* (n) {
      return flowOf(yield* load(n))
    }),
  ),
).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.map(() => words).flattenMerge())).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.scan("", (text, n) => text + n))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.runningReduce((sum, n) => sum + n))).toEqualTypeOf<number>()
expectTypeOf(elementOf(numbers.withIndex())).toEqualTypeOf<IndexedValue<number>>()
expectTypeOf(elementOf(numbers.chunkedTimeout(2, "1 second"))).toEqualTypeOf<number[]>()
expectTypeOf(elementOf(numbers.pipe((source) => source.map(String)))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.retryWithBackoff(Schedule.exponential(100)))).toEqualTypeOf<number>()
// @ts-expect-error -- its elements are not flows
numbers.flattenConcat()
// @ts-expect-error -- an array is not a flow
numbers.flatMapConcat((n) => [n])
// @ts-expect-error -- a predicate gives a boolean
numbers.filter(load)

// Blocks that emit
expectTypeOf(elementOf(numbers.transform((n, { emit }) => emit(String(n))))).toEqualTypeOf<string>()
expectTypeOf(
  elementOf(
    numbers.transformLatest(function* (n, { emit }) {
      yield* emit([n])
    }),
  ),
).toEqualTypeOf<number[]>()
expectTypeOf(
  elementOf(
    numbers.transformWhile(function* (n, { emit }) {
      yield* emit([n])
      return n < 2
    }),
  ),
).toEqualTypeOf<number[]>()
expectTypeOf(elementOf(numbers.onStart(({ emit }) => emit(0)))).toEqualTypeOf<number>()
expectTypeOf(elementOf(numbers.onEmpty<null>(({ emit }) => emit(null)))).toEqualTypeOf<number | null>()
numbers.catch((error) => void expectTypeOf(error).toBeUnknown())
// @ts-expect-error -- another type has to be named
numbers.catch((_, { emit }) => emit("a"))

// Narrowing
expectTypeOf(elementOf(mixed.filter((value) => typeof value === "string"))).toEqualTypeOf<string>()
expectTypeOf(elementOf(mixed.takeWhile((value) => typeof value === "number"))).toEqualTypeOf<number>()
expectTypeOf(elementOf(mixed.filterNotNull())).toEqualTypeOf<string | number | Error>()
expectTypeOf(elementOf(mixed.filterIsInstance(RangeError))).toEqualTypeOf<RangeError>()
expectTypeOf(elementOf(mixed.filterIsInstance(String))).toEqualTypeOf<string>()
expectTypeOf(elementOf(words.mapNotNull((word) => word.at(0)))).toEqualTypeOf<string>()
expectTypeOf(resultOf(mixed.first((value) => typeof value === "string"))).toEqualTypeOf<string>()
expectTypeOf(resultOf(mixed.firstOrNull((value) => value instanceof Error))).toEqualTypeOf<Error | null>()

// Several flows
const flags = flowOf(true, false)
expectTypeOf(elementOf(combine(numbers, words, flags, (...values) => values))).toEqualTypeOf<
  [number, string, boolean]
>()
expectTypeOf(elementOf(combine([numbers, words], (values) => values))).toEqualTypeOf<[number, string]>()
expectTypeOf(elementOf(combine(new Set([numbers]), (values) => values))).toEqualTypeOf<number[]>()
expectTypeOf(
  elementOf(
    combine(numbers, numbers, numbers, numbers, numbers, words, (a, b, c, d, e, f) =>
      f.repeat(a + b + c + d + e),
    ),
  ),
).toEqualTypeOf<string>()
expectTypeOf(elementOf(combine(numbers, words, (n) => load(n)))).toEqualTypeOf<string>()
expectTypeOf(
  elementOf(combineTransform(numbers, words, (n, word, { emit }) => emit({ n, word }))),
).toEqualTypeOf<{ n: number; word: string }>()
expectTypeOf(
  elementOf(
    combineTransform([numbers, words], function* ([n], { emit }) {
      yield* emit(n)
    }),
  ),
).toEqualTypeOf<number>()
expectTypeOf(elementOf(numbers.zip(words, (n, word) => word.repeat(n)))).toEqualTypeOf<string>()
expectTypeOf(elementOf(numbers.withLatestFrom(words, (n, word) => word.length > n))).toEqualTypeOf<boolean>()
expectTypeOf(elementOf(merge(numbers, words))).toEqualTypeOf<number | string>()
expectTypeOf(elementOf(merge([numbers, words]))).toEqualTypeOf<number | string>()
// @ts-expect-error -- the second value is a string
combine(numbers, words, (left: number, right: number) => left + right)

// Terminal operators
expectTypeOf(resultOf(numbers.toList())).toEqualTypeOf<number[]>()
expectTypeOf(resultOf(numbers.toSet())).toEqualTypeOf<Set<number>>()
expectTypeOf(resultOf(numbers.singleOrNull())).toEqualTypeOf<number | null>()
expectTypeOf(resultOf(numbers.fold(0, (sum, n) => sum + n))).toEqualTypeOf<number>()
expectTypeOf(resultOf(numbers.reduce((sum, n) => sum + n))).toEqualTypeOf<number>()
expectTypeOf(resultOf(words.associate((word) => [word, word.length]))).toEqualTypeOf<Map<string, number>>()
expectTypeOf(resultOf(numbers.associateBy(load))).toEqualTypeOf<Map<string, number>>()
expectTypeOf(resultOf(numbers.associateWith(load))).toEqualTypeOf<Map<number, string>>()
expectTypeOf(resultOf(numbers.groupBy((n) => n > 1, load))).toEqualTypeOf<Map<boolean, string[]>>()
numbers.toList(new Array<number | string>())
numbers.groupByTo(new Map<string, number[]>(), load)
// @ts-expect-error -- numbers do not fit
numbers.toList(new Array<string>())
// @ts-expect-error -- numbers do not fit
numbers.toCollection(new Set<string>())

// Hot flows
const count = MutableStateFlow(0)
const events = MutableSharedFlow<string>()
expectTypeOf(count.value).toEqualTypeOf<number>()
expectTypeOf(resultOf(events.collect())).toBeNever()
expectTypeOf(count.onSubscription(({ emit }) => emit(1)).value).toEqualTypeOf<number>()
expectTypeOf(count.mapState(String).value).toEqualTypeOf<string>()
expectTypeOf(combineStates(count, count.mapState(String), (...values) => values).value).toEqualTypeOf<
  [number, string]
>()
expectTypeOf(numbers.stateIn(GlobalScope, SharingStarted.Lazily, 0).value).toEqualTypeOf<number>()
expectTypeOf(numbers.stateInDelayed(null, GlobalScope).value).toEqualTypeOf<number | null>()
expectTypeOf(numbers.chunked(2).stateInDelayed([], GlobalScope).value).toEqualTypeOf<number[]>()
expectTypeOf(resultOf(numbers.stateIn(GlobalScope)).value).toEqualTypeOf<number>()
expectTypeOf(numbers.shareIn(GlobalScope, SharingStarted.Eagerly).replayCache).toEqualTypeOf<number[]>()
export const wider: [StateFlow<number | null>, SharedFlow<unknown>, Flow<string | number>] = [
  count,
  events,
  events,
]
// @ts-expect-error -- null could be written to it
export const unsound: MutableStateFlow<number | null> = count
// @ts-expect-error -- some elements are not strings
export const narrower: Flow<string> = mixed
// @ts-expect-error -- the view is read-only
count.asStateFlow().value = 1
// @ts-expect-error -- a number is not a string
events.emit(1)
// @ts-expect-error -- a cold flow has no current value
combineStates(count, numbers, () => 0)

// Interop
declare const lines: AsyncIterable<string>
expectTypeOf(elementOf(asFlow(lines))).toEqualTypeOf<string>()
expectTypeOf(elementOf(asFlow(Stream.range(1, 2)))).toEqualTypeOf<number>()
expectTypeOf(elementOf(asFlow(new ReadableStream<Uint8Array>()))).toEqualTypeOf<Uint8Array>()
expectTypeOf(elementOf(asFlow<string>(Readable.from(["a"])))).toEqualTypeOf<string>()
expectTypeOf(elementOf(asFlow(Readable.from(["a"])))).toBeUnknown()
expectTypeOf(elementOf(asFlow(Rx.interval(1)))).toEqualTypeOf<number>()
expectTypeOf(elementOf(asFlow(new Rx.BehaviorSubject("a")))).toEqualTypeOf<string>()
expectTypeOf(elementOf(asFlow(Channel<number>()))).toEqualTypeOf<number>()
expectTypeOf(elementOf(asFlow(() => load(1)))).toEqualTypeOf<string>()
expectTypeOf(elementOf(fromEvent(new EventTarget(), "ping"))).toEqualTypeOf<Event>()
expectTypeOf(elementOf(fromEvent(new EventEmitter(), "data"))).toBeUnknown()
expectTypeOf(elementOf(fromEvent<string>(new EventEmitter(), "line"))).toEqualTypeOf<string>()
expectTypeOf(elementOf(fromEvent(new EventEmitter(), "exit", (code: number) => code))).toEqualTypeOf<number>()
expectTypeOf(numbers.toStream()).toEqualTypeOf<Stream.Stream<number, unknown>>()
expectTypeOf(numbers.toReadableStream()).toEqualTypeOf<ReadableStream<number>>()
expectTypeOf(Rx.from(numbers)).toEqualTypeOf<Rx.Observable<number>>()
for await (const n of numbers) expectTypeOf(n).toEqualTypeOf<number>()
// @ts-expect-error -- pass a function that returns the promise
asFlow(Promise.resolve(1))

expectTypeOf(flowOf(1).chunked(2).stateInDelayed([], GlobalScope).value).toEqualTypeOf<number[]>()
expectTypeOf(flowOf(1).chunked(2).stateIn(GlobalScope, SharingStarted.Lazily, []).value).toEqualTypeOf<
  number[]
>()

// The way to open a source afresh, as the error of a spent one gives it.
declare function fetchPages(): AsyncGenerator<string>
expectTypeOf(flow(({ emitAll }) => emitAll(asFlow(fetchPages()))).retry(3)).toEqualTypeOf<Flow<string>>()
expectTypeOf(flowOf(1).zipWithNext()).toEqualTypeOf<Flow<[previous: number, next: number]>>()
expectTypeOf(flowOf(1).zipWithNext(async (a, b) => `${a + b}`)).toEqualTypeOf<Flow<string>>()
expectTypeOf(flowOf(1).flatMapFirst(async (n) => flowOf(`${n}`))).toEqualTypeOf<Flow<string>>()

import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import type { ReceiveChannel } from "@korou/channels"
import type { Resolved, Suspend } from "@korou/core"
import { awaitReturned, Call } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import type { Flow } from "./Flow.ts"
import { FlowBase, makeFlow } from "./cold/FlowBase.ts"
import { pushOne, type Sink } from "./sink/Sink.ts"
import { iteratorSource, pushAsync, readerSource } from "./interop/asyncSources.ts"
import { pushIterable } from "./interop/iterableSource.ts"
import { isStream, pushStream } from "./interop/streamSource.ts"
import { observableAsFlow, type Subscribable } from "./interop/observable.ts"
import { isServerRequest, requestSource } from "./interop/serverRequest.ts"

/** Node types its streams' chunks as `any`, which must not spread to the flow. */
type NodeStream = AsyncIterable<unknown> & { read(): unknown; destroy(): unknown }

/**
 * Makes a flow from something that gives values. When the collector stops early, the source is left as
 * `break` leaves a loop over it: a generator is closed, and a stream cancelled or destroyed. Collecting
 * such a source again after that, or after its failure, throws. What `break` leaves open, such as a
 * `readline` interface or a gRPC call, is for `onCompletion` to close.
 *
 * - An iterable or an iterator. Like `flowOf`, it does not check for cancellation.
 * - An async iterable, a web or Node stream, or an Effect Stream: read only as fast as it is collected.
 * - The request of a `node:http` server. The rest of its body is discarded, and the response stays usable.
 * - A channel, as by `receiveAsFlow`. It alone is left open.
 * - An Observable, which is unsubscribed from. It cannot be slowed, so the flow fails if the collector falls 65,536 elements
 *   behind; a `buffer` or `conflate` straight after it sets another limit or drops.
 * - A function, plain or suspending, whose one result is emitted.
 */
export function asFlow<T>(source: Stream<T, unknown, unknown> | Flow<T>): Flow<T>
export function asFlow<T = unknown>(source: NodeStream): Flow<T>
export function asFlow<T>(source: AsyncIterable<T> | ReadableStream<T>): Flow<T>
export function asFlow<T>(source: Iterable<T> | Iterator<T>): Flow<T>
export function asFlow<T>(source: Subscribable<T> & { forEach(next: (value: T) => void): unknown }): Flow<T>
export function asFlow<T>(source: Subscribable<T>): Flow<T>
export function asFlow<R>(source: () => R): Flow<Resolved<R>>
export function asFlow(source: unknown): Flow<unknown> {
  const flow = source === null || source === undefined ? undefined : flowFrom(Object(source))
  if (flow !== undefined) return flow
  const expected =
    "an iterable, an async iterable, a stream, an observable or a function " +
    "(for a promise, an Effect or a suspending call, pass a function that returns it)"
  throw badArgument("asFlow", "source", expected, source)
}

function flowFrom(source: object): Flow<unknown> | undefined {
  const has = (key: PropertyKey): boolean => typeof Reflect.get(source, key) === "function"
  if (source instanceof FlowBase) return source
  if (source instanceof Call || Effect.isEffect(source)) return undefined
  if (isStream(source)) return makeFlow((sink) => pushStream(sink, source))
  if (has("receiveAsFlow")) return (source as ReceiveChannel<unknown>).receiveAsFlow()
  if (isServerRequest(source)) return makeFlow((sink) => pushAsync(sink, source, requestSource))
  if (has("getReader")) return makeFlow((sink) => pushAsync(sink, source as ReadableStream, readerSource))
  if (has(Symbol.asyncIterator))
    return makeFlow((sink) => pushAsync(sink, source as AsyncIterable<unknown>, iteratorSource))
  if (has(Symbol.iterator)) return makeFlow((sink) => pushIterable(sink, source as Iterable<unknown>))
  if (typeof source === "function") return makeFlow((sink) => pushResult(sink, source as () => unknown))
  // A Subject has `next` too, so an observable is looked for before an iterator.
  const observed = observableAsFlow(source)
  if (observed !== undefined || !has("next")) return observed
  return makeFlow((sink) => pushIterable(sink, { [Symbol.iterator]: () => source as Iterator<unknown> }))
}

function* pushResult(sink: Sink<unknown>, compute: () => unknown): Suspend<void> {
  yield* pushOne(sink, yield* awaitReturned(compute()))
}

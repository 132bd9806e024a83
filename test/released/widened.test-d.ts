// Released lines of api/ that have since been widened, each above code that uses it the old way.
import * as Effect from "effect/Effect"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import {
  type Awaitable,
  awaitPromise,
  delay,
  type Instruction,
  type Suspend,
  type Emission,
  type FlowCollector,
} from "korou"
import * as K from "korou"
import lint, { type KorouPlugin } from "korou/lint"
import * as N from "korou/node"
import { expectTypeOf } from "vitest"
import type { Yielding } from "../../packages/core/src/suspension/Suspend.ts"

// An overload or a wider parameter on `emit` would break a class like this one.
export class Forwarder<T> implements Pick<FlowCollector<T>, "emit"> {
  declare readonly downstream: FlowCollector<T>
  emit<V extends T>(value: V): Emission<V> {
    return this.downstream.emit(value)
  }
}

// index.txt: type Awaitable = T | PromiseLike<T> | Yielding<T, Instruction<unknown>>
type OldAwaitable<T> = T | PromiseLike<T> | Yielding<T, Instruction<unknown>>
export const toNew = <T>(value: OldAwaitable<T>): Awaitable<T> => value
export const toOld = <T>(value: Awaitable<T>): OldAwaitable<T> => value
declare function resultOf<T>(lambda: () => Awaitable<T>): T
expectTypeOf(resultOf(() => 1)).toBeNumber()
expectTypeOf(resultOf(async () => 1)).toBeNumber()
expectTypeOf(resultOf(() => Effect.succeed(1))).toBeNumber()
expectTypeOf(
  resultOf(function* () {
    yield* delay(1)
    return 1
  }),
).toBeNumber()

// index.txt: awaitPromise<T>(source: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>)): Suspend<T, never>
type OldSource<T> = PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>)
export const oldAwaitPromise: <T>(source: OldSource<T>) => Suspend<T> = awaitPromise
export const either = <T>(source: OldSource<T>): Suspend<T> => awaitPromise(source)
expectTypeOf(awaitPromise(Promise.resolve(1))).toEqualTypeOf<Suspend<number>>()
expectTypeOf(awaitPromise(async (signal) => signal.aborted)).toEqualTypeOf<Suspend<boolean>>()
export const mapped: Suspend<number>[] = [Promise.resolve(1)].map(awaitPromise)

// lint.txt: type KorouPlugin.rules: { readonly "require-yield-star": { create(context: unknown): Record<never, never>; }; }
// lint.txt: type KorouPlugin.configs: { readonly recommended: { readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules">; }; readonly rules: { readonly "korou/require-yield-star": "error"; }; }; }
// lint.txt: default.rules: { readonly "require-yield-star": { create(context: unknown): Record<never, never>; }; }
// lint.txt: default.configs: { readonly recommended: { readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules">; }; readonly rules: { readonly "korou/require-yield-star": "error"; }; }; }
interface OldPlugin {
  readonly rules: { readonly "require-yield-star": { create(context: unknown): Record<never, never> } }
  readonly configs: {
    readonly recommended: {
      readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules"> }
      readonly rules: { readonly "korou/require-yield-star": "error" }
    }
  }
}
export const plugins: OldPlugin[] = [lint satisfies KorouPlugin, (await import("korou/lint")).default]

// core.txt: coroutineScope<T>(block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// core.txt: supervisorScope<T>(block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// core.txt: withContext<T>(context: ContextInput, block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// core.txt: withTimeout<T>(timeout: Input, block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// core.txt: withTimeoutOrNull<T>(timeout: Input, block: (scope: CoroutineScope) => Plain<T>): Suspend<T | null, never>
// index.txt: coroutineScope<T>(block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// index.txt: supervisorScope<T>(block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// index.txt: withContext<T>(context: ContextInput, block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// index.txt: withTimeout<T>(timeout: Input, block: (scope: CoroutineScope) => Plain<T>): Suspend<T, never>
// index.txt: withTimeoutOrNull<T>(timeout: Input, block: (scope: CoroutineScope) => Plain<T>): Suspend<T | null, never>
expectTypeOf(K.coroutineScope(() => "text")).toEqualTypeOf<Suspend<string>>()
expectTypeOf(K.supervisorScope<string[]>(() => [])).toEqualTypeOf<Suspend<string[]>>()
expectTypeOf(K.withTimeout(1, () => new Set([1]).values())).toEqualTypeOf<Suspend<SetIterator<number>>>()
expectTypeOf(K.withTimeoutOrNull(1, () => new Error())).toEqualTypeOf<Suspend<Error | null>>()
expectTypeOf(K.withContext(K.NonCancellable, () => [1, "a"])).toEqualTypeOf<Suspend<(number | string)[]>>()
export const listed = <T>(value: T): Suspend<T[]> => K.coroutineScope(() => [value])

// index.txt: awaitAll<const D extends readonly Deferred<unknown>[]>(...deferreds: D): Suspend<Results<D>, never>
// index.txt: awaitAll<const D extends readonly Deferred<unknown>[]>(deferreds: D): Suspend<Results<D>, never>
// index.txt: awaitAll<T>(deferreds: Iterable<Deferred<T>>): Suspend<T[], never>
// index.txt: joinAll(...jobs: readonly Job[]): Suspend<void, never>
// index.txt: joinAll(jobs: Iterable<Job>): Suspend<void, never>
// core.txt: awaitAll<const D extends readonly Deferred<unknown>[]>(...deferreds: D): Suspend<Results<D>, never>
// core.txt: awaitAll<const D extends readonly Deferred<unknown>[]>(deferreds: D): Suspend<Results<D>, never>
// core.txt: awaitAll<T>(deferreds: Iterable<Deferred<T>>): Suspend<T[], never>
// core.txt: joinAll(...jobs: readonly Job[]): Suspend<void, never>
// core.txt: joinAll(jobs: Iterable<Job>): Suspend<void, never>
declare const count: K.Deferred<number>, name: K.Deferred<string>
expectTypeOf(K.awaitAll(count, name)).toEqualTypeOf<Suspend<[number, string]>>()
expectTypeOf(K.awaitAll([count, name])).toEqualTypeOf<Suspend<[number, string]>>()
export const all = <T>(deferreds: Iterable<K.Deferred<T>>): Suspend<T[]> => K.awaitAll(deferreds)
export const joins: [(...jobs: K.Job[]) => Suspend<void>, (jobs: Iterable<K.Job>) => Suspend<void>] = [
  K.joinAll,
  K.joinAll,
]

// index.txt: type Block = (receiver: Receiver) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null
// index.txt: type Flow.transform<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type Flow.onStart<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type Flow.onCompletion<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type Flow.onEmpty<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type Flow.catch<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type Flow.transformLatest<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type Flow.combineTransform<U, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(other: Flow<U>, transform: (first: T, second: U, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type MutableSharedFlow.onSubscription<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): SharedFlow<R | T>
// index.txt: type MutableSharedFlow.transform<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type MutableSharedFlow.onStart<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableSharedFlow.onCompletion<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableSharedFlow.onEmpty<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableSharedFlow.catch<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableSharedFlow.transformLatest<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type MutableSharedFlow.combineTransform<U, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(other: Flow<U>, transform: (first: T, second: U, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type MutableStateFlow.onSubscription<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): StateFlow<R | T>
// index.txt: type MutableStateFlow.transform<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type MutableStateFlow.onStart<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableStateFlow.onCompletion<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableStateFlow.onEmpty<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableStateFlow.catch<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type MutableStateFlow.transformLatest<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type MutableStateFlow.combineTransform<U, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(other: Flow<U>, transform: (first: T, second: U, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type SharedFlow.onSubscription<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): SharedFlow<R | T>
// index.txt: type SharedFlow.transform<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type SharedFlow.onStart<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type SharedFlow.onCompletion<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type SharedFlow.onEmpty<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type SharedFlow.catch<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type SharedFlow.transformLatest<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type SharedFlow.combineTransform<U, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(other: Flow<U>, transform: (first: T, second: U, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type StateFlow.onSubscription<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): StateFlow<R | T>
// index.txt: type StateFlow.transform<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type StateFlow.onStart<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type StateFlow.onCompletion<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type StateFlow.onEmpty<R = never>(action: (collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type StateFlow.catch<R = never>(action: (cause: unknown, collector: FlowCollector<R | T>) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): Flow<R | T>
// index.txt: type StateFlow.transformLatest<R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(transform: (value: T, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: type StateFlow.combineTransform<U, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(other: Flow<U>, transform: (first: T, second: U, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: combineTransform<F extends Flows, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(...parameters: [...flows: F, transform: (...values: [...ValuesOf<F>, FlowCollector<R>]) => B]): Flow<R & EmittedBy<B>>
// index.txt: combineTransform<F extends Flows, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(flows: readonly [...F], transform: (values: ValuesOf<F>, collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: combineTransform<T, R = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(flows: Iterable<Flow<T>>, transform: (values: T[], collector: FlowCollector<R>) => B): Flow<R & EmittedBy<B>>
// index.txt: flow<T = unknown, B extends BlockResult = void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null>(block: (collector: FlowCollector<T>) => B): Flow<T & EmittedBy<B>>
// core.txt: type Block = (receiver: Receiver) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null
type OldResult =
  | Yielding<unknown>
  | (object & { readonly then?: undefined; readonly throw?: undefined })
  | (void | null | string | number | boolean | bigint | symbol)
declare const old: () => OldResult
export const block: K.Block<K.CoroutineScope> = old
export const built = [
  K.flow(old),
  K.combineTransform(K.flowOf(1), K.flowOf(2), old),
  K.combineTransform([K.flowOf(1)], old),
]
export const emitters = (source: K.Flow<number>): K.Flow<unknown>[] => [
  source.onStart(old).onCompletion(old).onEmpty(old).catch(old),
  source.transform(old).transformLatest(old).combineTransform(source, old),
]
export const subscribed = (
  shared: K.SharedFlow<number> | K.MutableSharedFlow<number>,
  state: K.StateFlow<number> | K.MutableStateFlow<number>,
) => [shared.onSubscription(old), state.onSubscription(old), emitters(shared), emitters(state)]

// node.txt: requestHandler<Request = IncomingMessage, Response extends AnyResponse = ServerResponse<IncomingMessage>>(block: (request: Request, response: Response, scope: CoroutineScope) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | NoInfer<Response> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): (request: Request, response: Response) => void
// node.txt: routeHandler<Y extends Instruction = never>(block: (request: HttpServerRequest, scope: CoroutineScope) => HttpServerResponse | Yielding<HttpServerResponse, Y>): (request: HttpServerRequest) => Effect<HttpServerResponse, unknown, ServicesOf<Y>>
// node.txt: errorHandler<Failure = unknown, Request = IncomingMessage, Response extends AnyResponse = ServerResponse<IncomingMessage>>(block: (error: Failure, request: Request, response: Response, next: (error?: unknown) => void, scope: CoroutineScope) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | NoInfer<Response> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): (error: NoInfer<Failure>, request: Request, response: Response, next?: ((error?: unknown) => void) | undefined) => void
// node.txt: middleware<Request = IncomingMessage, Response extends AnyResponse = ServerResponse<IncomingMessage>, Next = (error?: (Response extends ServerResponse<IncomingMessage> ? unknown : Error) | undefined) => void>(block: (request: Request, response: Response, next: Next, scope: CoroutineScope) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | NoInfer<Response> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): (request: Request, response: Response, next: Next) => void
// node.txt: webSocketHandler<WebSocket extends AnyWebSocket, Request extends { readonly socket: Socket; } = IncomingMessage>(block: (socket: WebSocket, request: Request, scope: CoroutineScope) => void | string | number | bigint | symbol | boolean | Yielding<unknown, Instruction<unknown>> | (object & { readonly then?: undefined; readonly throw?: undefined; }) | null): (socket: WebSocket, request: Request) => void
declare const answer: HttpServerResponse
export const handlers = [
  N.requestHandler(old),
  N.middleware(old),
  N.errorHandler(old),
  N.webSocketHandler(old),
  N.routeHandler(() => answer),
]

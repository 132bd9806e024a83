import {
  type Awaitable,
  CompletableDeferred,
  coroutineScope,
  NoSuchElementException,
  type Resolved,
  type Suspend,
} from "@korou/core"
import { awaitReturned, awaitToEnd, currentFrame } from "@korou/core/kernel"
import { checkFunction, checkOptions } from "@korou/core/utilities"
import { asFlow, type Flow, flow, type FlowCollector } from "@korou/flow"
import { flowBaseOf } from "@korou/flow/internal"
import type { Result } from "./Result.ts"
import { suspendRunCatching } from "./suspendRunCatching.ts"

/** What the local store holds, and how its refresh is going. `error` is null unless that failed. */
export type Resource<T> =
  | { readonly status: "loading"; readonly data: T; readonly error: null }
  | { readonly status: "success"; readonly data: T; readonly error: null }
  | { readonly status: "error"; readonly data: T; readonly error: unknown }

/** The named arguments of `networkBoundResource`. All but `query` may suspend or return a promise. */
export interface NetworkBoundResourceOptions<T, Fetching> {
  /** The local store: a flow that gives its content at once, and again after each change. */
  readonly query: () => Flow<T>
  /** Loads fresh data. It is given what the store held, say for an ETag. */
  readonly fetch: (cached: NoInfer<T>) => Fetching
  /** Writes what `fetch` gave to the store. A cancelled collection ends only once an `async` one has. */
  readonly saveFetchResult: (fetched: Resolved<Fetching>) => unknown
  /** Whether what the store holds needs a refresh. By default it always does. */
  readonly shouldFetch?: ((cached: NoInfer<T>) => Awaitable<boolean>) | undefined
  /** Told what `fetch` or `saveFetchResult` threw. If it throws, the flow fails. */
  readonly onFetchFailed?: ((error: unknown) => unknown) | undefined
}

type AnyOptions = NetworkBoundResourceOptions<unknown, unknown>
type Emit = FlowCollector<Resource<unknown>>["emit"]

const NAME = "networkBoundResource"
const REQUIRED = ["query", "fetch", "saveFetchResult"] as const
const OPTIONAL = ["shouldFetch", "onFetchFailed"] as const

/**
 * A cold flow of what a local store holds, which each collection refreshes from the network once.
 * `data` always comes from `query`: as `"loading"` during the fetch, then as `"success"`, or as
 * `"error"` if the fetch or the save failed. Cancelling the collector cancels the fetch.
 *
 * ```ts
 * const users = networkBoundResource({
 *   query: () => store.users(),
 *   fetch: () => api.loadUsers(),
 *   saveFetchResult: (fetched) => store.replaceUsers(fetched),
 * })
 * ```
 */
export function networkBoundResource<T, Fetching>(
  options: NetworkBoundResourceOptions<T, Fetching>,
): Flow<Resource<T>>
export function networkBoundResource(options: AnyOptions): Flow<Resource<unknown>> {
  checkOptions(NAME, options, [...REQUIRED, ...OPTIONAL])
  for (const name of REQUIRED) checkFunction(NAME, name, options[name])
  for (const name of OPTIONAL) if (options[name] !== undefined) checkFunction(NAME, name, options[name])
  return flow<Resource<unknown>>(({ emit }) => refreshAndFollow(options, emit))
}

function stored(options: AnyOptions): Flow<unknown> {
  return flowBaseOf(NAME, "query's result", options.query())
}

/** Runs a step in a scope of its own, so that its children are awaited and their failure is the step's. */
function attempt(step: () => unknown): Suspend<Result<unknown>> {
  return suspendRunCatching(() => coroutineScope(() => awaitReturned(step())))
}

function* refreshAndFollow(options: AnyOptions, emit: Emit): Suspend<void> {
  const fetched = yield* followUntilFetched(options, emit)
  if (fetched === null) return
  const saved = fetched.isFailure
    ? fetched
    : yield* attempt(() => awaitToEnd(options.saveFetchResult(fetched.getOrThrow())))
  const error = saved.exceptionOrNull()
  if (saved.isFailure) yield* awaitReturned(options.onFetchFailed?.(error))
  // A new query, so that what was read before the save never passes for its result.
  yield* stored(options).collect((data) =>
    emit(saved.isFailure ? { status: "error", data, error } : { status: "success", data, error: null }),
  )
}

/** Emits the store's content until the fetch ends. With no fetch, it goes on to the query's end and gives null. */
function* followUntilFetched(options: AnyOptions, emit: Emit): Suspend<Result<unknown> | null> {
  const fetched = CompletableDeferred<Result<unknown>>()
  let status: "loading" | "success" | undefined
  const around = currentFrame(NAME).launchScope
  yield* coroutineScope(({ launch }) => {
    // This scope is for the fetch. What the query's lambdas launch belongs to the one around the collection.
    currentFrame(NAME).launchScope = around
    return stored(options)
      .takeUntil(asFlow(() => fetched.join()))
      .collect(function* (data) {
        if (status !== undefined) return yield* emit({ status, data, error: null })
        const isStale = options.shouldFetch === undefined || (yield* awaitReturned(options.shouldFetch(data)))
        status = isStale ? "loading" : "success"
        yield* emit({ status, data, error: null })
        if (!isStale) return
        launch(function* () {
          fetched.complete(yield* attempt(() => options.fetch(data)))
        })
      })
  })
  if (status !== undefined) return status === "loading" ? fetched.getCompleted() : null
  throw new NoSuchElementException(
    `${NAME}: query's flow ended without an element. Emit null or an empty list for an empty store.`,
  )
}

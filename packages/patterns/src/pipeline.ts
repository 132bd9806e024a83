import type { ReceiveChannel, SendChannel } from "@korou/channels"
import type { Awaitable, Resolved, Suspend } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { isFlow } from "@korou/flow/internal"
import { Stages } from "./internal/Stages.ts"

/** The named arguments of a pipeline's stage. */
export interface StageOptions {
  /** How many steps may be in progress or hold a result that waits for its turn. 1 by default. */
  readonly concurrency?: number | undefined
  /** Whether results leave in the order in which their elements came, as by default, or as soon as they are ready. */
  readonly ordered?: boolean | undefined
}

type ResultsOf<Steps> = {
  -readonly [K in keyof Steps]: Steps[K] extends (value: never) => infer V ? Resolved<V> : never
}

/**
 * Stages that work at the same time, each on what the one before gave. A stage waits while the next
 * is behind. If one fails, the others and the source are cancelled, and `into` throws the failure
 * after their cleanup. A step may be plain or suspending, or return a promise.
 */
export interface Pipeline<out T> {
  /** Adds a stage that runs `step` on each element. */
  via<V>(step: (value: T) => V, options?: StageOptions): Pipeline<Resolved<V>>
  /**
   * Adds a stage that runs all of `steps` on each element at once, and passes on what `combine`
   * makes of their results.
   *
   * ```ts
   * pipeline(ids).viaAll([loadUser, loadOrders], (user, orders) => ({ user, orders }))
   * ```
   */
  viaAll<const Steps extends ReadonlyArray<(value: T) => unknown>, V>(
    steps: Steps,
    combine: (...results: ResultsOf<Steps>) => V,
    options?: StageOptions,
  ): Pipeline<Resolved<V>>
  /** Passes on only the elements that match. */
  filter<S extends T>(predicate: (value: T) => value is S): Pipeline<S>
  filter(predicate: (value: T) => Awaitable<boolean>): Pipeline<T>
  /**
   * Runs the pipeline into a channel, and closes that at the end, with the cause if it failed or was
   * cancelled. With `close: false` it stays open for other senders.
   */
  into(sink: SendChannel<T>, options?: { readonly close?: boolean | undefined }): Suspend<void>
  /** Runs the pipeline, and hands each result to a lambda or a collector. Cancelling the caller cancels every stage. */
  into(sink: ((value: T) => unknown) | { readonly emit: (value: T) => unknown }): Suspend<void>
  /** The results as a flow. Collecting it runs the pipeline. */
  asFlow(): Flow<T>
}

/**
 * Begins a pipeline. Nothing runs until `into`. A channel is consumed: it can feed one run, and is
 * cancelled when that stops. Pass `channel.receiveAsFlow()` to share it instead.
 *
 * ```ts
 * yield* pipeline(urls).via(download, { concurrency: 8 }).via(parse).into(save)
 * ```
 */
export function pipeline<T>(source: Flow<T> | ReceiveChannel<T>): Pipeline<T>
export function pipeline(source: Flow<unknown> | ReceiveChannel<unknown>): unknown {
  if (isFlow(source)) return new Stages(source)
  if (typeof source?.consumeAsFlow === "function") return new Stages(source.consumeAsFlow())
  throw badArgument("pipeline", "source", "a channel or a Flow (asFlow makes one from an iterable)", source)
}

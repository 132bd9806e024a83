import type { CoroutineScope, Job, Suspend } from "@korou/core"
import { awaitToEnd, mustRun, scopeOf } from "@korou/core/kernel"
import { badArgument, checkFunction, isThenable } from "@korou/core/utilities"
import { Collector } from "../cold/Collector.ts"
import type { Methods } from "../cold/methods.ts"
import { collectingFor } from "../concurrent/flowScope.ts"
import { ActionSink, nowhere, type Sink } from "../sink/Sink.ts"

/** What `collect` takes: a lambda, or anything with an `emit`, such as a `FlowCollector` or a `MutableSharedFlow`. */
export type CollectAction<T> = ((value: T) => unknown) | { readonly emit: (value: T) => unknown }

/** The operators that run a flow for its effects. */
export interface CollectOperators<T> {
  /**
   * Runs the flow, calling `action` with each element. It returns when the flow completes, and throws if it fails.
   *
   * ```ts
   * yield* flowOf("a", "b").collect((letter) => console.log(letter))
   * // Prints: a, b
   * ```
   */
  collect(action?: CollectAction<T>): Suspend<void>
  /**
   * Like `collect`, with each element's index first.
   *
   * ```ts
   * yield* flowOf("a", "b").collectIndexed((index, letter) => console.log(index, letter))
   * // Prints: 0 a, 1 b
   * ```
   */
  collectIndexed(action: (index: number, value: T) => unknown): Suspend<void>
  /**
   * Like `collect`, but a new element cancels the action for the one before and waits for its cleanup.
   * An `async` action cannot be stopped, so the next one starts only when its promise has settled.
   *
   * ```ts
   * yield* flowOf("draft", "final").collectLatest(function* (text) {
   *   yield* delay(100)
   *   console.log("saved", text)
   * })
   * // Prints: saved final
   * ```
   */
  collectLatest(action: (value: T) => unknown): Suspend<void>
  /**
   * Collects the flow in a new coroutine of `scope`. Put the work in `onEach`; cancel the job to stop.
   *
   * ```ts
   * const job = flowOf(1, 2).onEach(console.log).launchIn(scope)
   * console.log("launched")
   * yield* job.join()
   * // Prints: launched, 1, 2
   * ```
   */
  launchIn(scope: CoroutineScope): Job
}

function sinkFor<T>(action: CollectAction<T> | undefined): Sink<T> {
  if (typeof action === "function") return new ActionSink(action)
  if (action === undefined) return nowhere
  if (action instanceof Collector) return action.sink
  if (typeof action?.emit === "function") return new ActionSink((value) => action.emit(value))
  throw badArgument("collect", "action", "a function, or a collector with an emit method", action)
}

/** Implements `CollectOperators`. */
export const collectOperators = <T>(): Methods<CollectOperators<T>, T> => ({
  collect(action) {
    return mustRun("collect", this.collectInto(sinkFor(action)))
  },

  collectIndexed(action) {
    checkFunction("collectIndexed", "action", action)
    let index = 0
    return mustRun(
      "collectIndexed",
      this.collect((value) => action(index++, value)),
    )
  },

  collectLatest(action) {
    checkFunction("collectLatest", "action", action)
    const run = (value: T): unknown => {
      const returned = action(value)
      return isThenable(returned) ? awaitToEnd(returned) : returned
    }
    return mustRun("collectLatest", this.mapLatest(run).buffer(0).collect())
  },

  launchIn(scope) {
    const parent = scopeOf("launchIn", "scope", scope)
    return parent.launch(collectingFor(parent, () => this.collect()))
  },
})

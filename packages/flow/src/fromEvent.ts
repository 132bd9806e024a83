import { badArgument, checkFunction, checkOptions } from "@korou/core/utilities"
import type { Flow } from "./Flow.ts"
import { pushSource } from "./interop/pushSource.ts"

/** The options of `addEventListener` that make sense for a flow. */
export interface ListenerOptions {
  readonly capture?: boolean
  readonly passive?: boolean
}

interface Target {
  addEventListener(type: string, listener: (event: Event) => void, options?: ListenerOptions): void
  removeEventListener(type: string, listener: (event: Event) => void, options?: ListenerOptions): void
}

interface Emitter {
  on(name: string | symbol, listener: (...values: unknown[]) => void): unknown
  off(name: string | symbol, listener: (...values: unknown[]) => void): unknown
}

/**
 * The events of an `EventTarget` or an `EventEmitter`. Each collector adds a listener as it starts
 * and removes it when it stops; the flow never completes. Events cannot be slowed, so it fails if
 * the collector falls 65,536 behind, unless a `buffer` or `conflate` follows it.
 *
 * An emitter's element is the event's first argument, or what `selector` makes of all of them. Its
 * `"error"` event fails the flow. A source that is both, such as a `ws` socket, gives a target's
 * events unless there is a selector, and fails as an emitter does.
 *
 * ```ts
 * yield* fromEvent<string>(lines, "line").debounce(300).collect(search)
 * ```
 */
export function fromEvent<E extends Event = Event>(
  target: Target,
  type: string,
  options?: ListenerOptions,
): Flow<E>
export function fromEvent<T = unknown>(emitter: Emitter, name: string | symbol): Flow<T>
export function fromEvent<Values extends unknown[], T>(
  emitter: Emitter,
  name: string | symbol,
  selector: (...values: Values) => T,
): Flow<T>
export function fromEvent(
  source: Partial<Target & Emitter>,
  name: string | symbol,
  third?: unknown,
): Flow<unknown> {
  if (typeof name !== "string" && typeof name !== "symbol")
    throw badArgument("fromEvent", "name", "the name of an event", name)
  if (typeof source?.addEventListener === "function" && typeof third !== "function")
    return fromTarget(source as Target, name as string, third as ListenerOptions | undefined)
  if (isEmitter(source)) return fromEmitter(source, name, third as Selector | undefined)
  throw badArgument(
    "fromEvent",
    "source",
    "an EventTarget, or an EventEmitter (which alone takes a selector)",
    source,
  )
}

type Selector = (...values: unknown[]) => unknown

function isEmitter(source: Partial<Target & Emitter>): source is Emitter {
  return typeof source?.on === "function" && typeof source.off === "function"
}

function fromTarget(target: Target, type: string, options: ListenerOptions = {}): Flow<unknown> {
  // `once` and `signal` would remove the listener and leave the collector waiting for ever.
  checkOptions("fromEvent", options, ["capture", "passive"])
  // A target that is an emitter too, as a `ws` socket is, ends the process if nobody hears its "error".
  const emitter = type !== "error" && isEmitter(target) ? target : undefined
  return pushSource("fromEvent", ({ next, error }) => {
    target.addEventListener(type, next, options)
    emitter?.on("error", error)
    return () => {
      target.removeEventListener(type, next, options)
      emitter?.off("error", error)
    }
  })
}

function fromEmitter(
  emitter: Emitter,
  name: string | symbol,
  selector: Selector = (first) => first,
): Flow<unknown> {
  checkFunction("fromEvent", "selector", selector)
  return pushSource("fromEvent", ({ next, error }) => {
    const listener = (...values: unknown[]): void => {
      try {
        next(selector(...values))
      } catch (failure) {
        error(failure)
      }
    }
    emitter.on(name, listener)
    if (name !== "error") emitter.on("error", error)
    return () => {
      emitter.off(name, listener)
      emitter.off("error", error)
    }
  })
}

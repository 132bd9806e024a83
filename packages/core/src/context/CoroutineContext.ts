import { type CancellationException, IllegalStateException } from "../support/exceptions.ts"
import { badArgument } from "../support/checks.ts"
import type { Job } from "../job/Job.ts"
import { jobKey } from "../support/state.ts"

/** What an element is looked up by: its class, or the function that makes it. */
export type ContextKey<E> = (abstract new (...args: never) => E) | ((...args: never) => E)

/**
 * Anything accepted as a context: a context, an element, or an array of them, where later ones
 * win. An `AbortSignal` cancels the job that is created with it.
 */
export type ContextInput = CoroutineContext | AbortSignal | readonly ContextInput[]

/** An immutable set of elements, at most one for each key. Every element is a context by itself. */
export interface CoroutineContext {
  /** The element stored under `key`, or null. */
  get<E extends CoroutineContextElement>(key: { readonly "~element": E }): E | null
  get<E extends CoroutineContextElement>(key: ContextKey<E>): E | null
  /** This context with the elements of `other` added. They replace those with the same key. */
  plus(other: ContextInput): CoroutineContext
  /** This context without the element stored under `key`. */
  minusKey(key: ContextKey<CoroutineContextElement>): CoroutineContext
  /** Combines the elements, from the first added to the last. */
  fold<R>(initial: R, operation: (accumulator: R, element: CoroutineContextElement) => R): R
  /** The job. Throws `IllegalStateException` if there is none; `get(Job)` gives null instead. */
  readonly job: Job
  /** Whether the job is active. True if there is no job. */
  readonly isActive: boolean
  /** Throws the job's `CancellationException` if it is no longer active. */
  ensureActive(): void
  /** Cancels the job, if there is one. */
  cancel(cause?: CancellationException | null): void
  /** Cancels the job's children and leaves the job running. */
  cancelChildren(cause?: CancellationException | null): void
}

/** One entry of a context. */
export interface CoroutineContextElement extends CoroutineContext {
  /** What `get` finds it by. */
  readonly key: object
}

/** The behaviour that every context shares, given its elements. */
export abstract class ContextBase implements CoroutineContext {
  get<E extends CoroutineContextElement>(key: { readonly "~element": E }): E | null
  get<E extends CoroutineContextElement>(key: ContextKey<E>): E | null
  get(key: object): CoroutineContextElement | null {
    if (typeof key !== "function")
      throw badArgument("context.get", "key", "an element's class, such as CoroutineName", key)
    // A subclass is a key too: it finds its family's element when that is one of its instances.
    const elements = elementsOf(this)
    const isClass = key.prototype instanceof ContextBase
    return (
      elements.find((each) => each.key === key) ??
      (isClass ? elements.find((each) => each instanceof key) : null) ??
      null
    )
  }

  plus(other: ContextInput): CoroutineContext {
    return contextOf(mergeContext("context.plus", elementsOf(this), other))
  }

  minusKey(key: ContextKey<CoroutineContextElement>): CoroutineContext {
    const element = this.get(key)
    return element === null ? this : contextOf(elementsOf(this).filter((each) => each !== element))
  }

  fold<R>(initial: R, operation: (accumulator: R, element: CoroutineContextElement) => R): R {
    return visibleElementsOf(this).reduce((accumulator, element) => operation(accumulator, element), initial)
  }

  get job(): Job {
    const job = jobOf(this)
    if (job === undefined)
      throw new IllegalStateException(`The context ${this} has no job. Use get(Job), which may be null.`)
    return job
  }

  get isActive(): boolean {
    return jobOf(this)?.isActive ?? true
  }

  ensureActive(): void {
    jobOf(this)?.ensureActive()
  }

  cancel(cause?: CancellationException | null): void {
    jobOf(this)?.cancel(cause)
  }

  cancelChildren(cause?: CancellationException | null): void {
    jobOf(this)?.cancelChildren(cause)
  }
}

/**
 * The base of your own context elements. The class is its own key.
 *
 * ```ts
 * class Tenant extends AbstractCoroutineContextElement {
 *   constructor(readonly id: string) { super(Tenant) }
 * }
 * launch(new Tenant("acme"), () => console.log(currentCoroutineContext().get(Tenant)?.id))
 * ```
 */
export abstract class AbstractCoroutineContextElement extends ContextBase implements CoroutineContextElement {
  readonly key: object

  constructor(key?: object) {
    super()
    this.key = key ?? new.target
  }

  override toString(): string {
    return this.constructor.name
  }
}

/** An element that the runtime keeps for itself. `fold` and `toString` leave it out. */
export abstract class HiddenElement extends AbstractCoroutineContextElement {
  override toString(): string {
    return "EmptyCoroutineContext"
  }
}

/** An `AbortSignal` on its way to the job that it will cancel. */
export class SignalElement extends AbstractCoroutineContextElement {
  readonly signal: AbortSignal

  constructor(signal: AbortSignal) {
    super(signal)
    this.signal = signal
  }

  override toString(): string {
    return "AbortSignal"
  }
}

class ElementSet extends ContextBase {
  readonly elements: readonly CoroutineContextElement[]

  constructor(elements: readonly CoroutineContextElement[]) {
    super()
    this.elements = elements
  }

  override toString(): string {
    const visible = visibleElementsOf(this)
    return visible.length === 0 ? "EmptyCoroutineContext" : `[${visible.join(", ")}]`
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString()
  }
}

/** The context with no elements. */
export const EmptyCoroutineContext: CoroutineContext = new ElementSet([])

/** The elements of `context`, hidden ones included. */
export function elementsOf(context: CoroutineContext): readonly CoroutineContextElement[] {
  return context instanceof ElementSet ? context.elements : [context as CoroutineContextElement]
}

/** The context of exactly these elements, whose keys must differ. */
export function contextOf(elements: readonly CoroutineContextElement[]): CoroutineContext {
  return elements.length > 1 ? new ElementSet(elements) : (elements[0] ?? EmptyCoroutineContext)
}

/** `elements` with those of `input` added. Throws, in `caller`'s name, if `input` is no context. */
export function mergeContext(
  caller: string,
  elements: readonly CoroutineContextElement[],
  input: ContextInput,
): readonly CoroutineContextElement[] {
  if (input instanceof ElementSet) return input.elements.reduce(withElement, elements)
  if (input instanceof ContextBase)
    return withElement(elements, input as CoroutineContext as CoroutineContextElement)
  if (input instanceof AbortSignal) return withElement(elements, new SignalElement(input))
  if (Array.isArray(input))
    return input.reduce((merged, each) => mergeContext(caller, merged, each), elements)
  throw badArgument(
    caller,
    "context",
    "a CoroutineContext (a dispatcher, a job, a CoroutineName), an AbortSignal or an array of those",
    input,
  )
}

function withElement(
  elements: readonly CoroutineContextElement[],
  added: CoroutineContextElement,
): readonly CoroutineContextElement[] {
  const merged = elements.filter((element) => element.key !== added.key)
  merged.push(added)
  return merged
}

function visibleElementsOf(context: CoroutineContext): readonly CoroutineContextElement[] {
  return elementsOf(context).filter((element) => !(element instanceof HiddenElement))
}

function jobOf(context: CoroutineContext): Job | undefined {
  return elementsOf(context).find((element) => element.key === jobKey.value) as Job | undefined
}

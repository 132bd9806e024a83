/// <reference lib="esnext.disposable" preserve="true" />
import { CoroutineScope, Dispatchers, Job, SupervisorJob } from "@korou/core"
import { Scope } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { Callbacks } from "./internal/Callbacks.ts"
import { viewModelDefaults } from "./internal/viewModelDefaults.ts"

/** Something for a `ViewModel` to release: it has `close`, or is disposable, or is the function to call. */
export type AutoCloseable = { close(): unknown } | Disposable | (() => unknown)

/** A subclass's fields cannot collide with a symbol. `#private` ones would throw behind Vue's proxies. */
const OWNED: unique symbol = Symbol("owned")

interface Owned {
  readonly scope: CoroutineScope
  readonly keyed: Map<string, AutoCloseable>
  readonly unkeyed: Set<AutoCloseable>
  isCleared: boolean
}

/**
 * The base of a class that holds state and the coroutines that keep it fresh. `clear` ends them.
 *
 * ```ts
 * class Prices extends ViewModel {
 *   readonly latest = repository.prices().stateInDelayed([], this.viewModelScope)
 * }
 * ```
 */
export abstract class ViewModel {
  private readonly [OWNED]: Owned

  /** `viewModelScope` replaces the default scope, and is cancelled by `clear` just the same. */
  constructor(viewModelScope: CoroutineScope, ...closeables: AutoCloseable[])
  constructor(...closeables: AutoCloseable[])
  constructor(...parameters: Array<CoroutineScope | AutoCloseable>) {
    const given = parameters[0] instanceof Scope ? (parameters.shift() as CoroutineScope) : undefined
    if (given?.coroutineContext.get(Job) === null)
      throw badArgument("ViewModel", "viewModelScope", "a scope with a job for clear() to cancel", given)
    // Vue leaves a sealed object as it is, so the scope and the closeables keep their identity.
    this[OWNED] = Object.seal({
      scope:
        given ?? CoroutineScope([SupervisorJob(), Dispatchers.Main.immediate, viewModelDefaults.context]),
      keyed: new Map<string, AutoCloseable>(),
      unkeyed: new Set(parameters.map((closeable) => checkCloseable("ViewModel", closeable))),
      isCleared: false,
    })
  }

  /** By default a supervisor on `Dispatchers.Main.immediate`, so `launch` starts at once. `clear` cancels it. */
  get viewModelScope(): CoroutineScope {
    return this[OWNED].scope
  }

  /** Has `clear` close `closeable`. After `clear`, it is closed at once. */
  addCloseable(closeable: AutoCloseable): void
  /** The same, under a key. The one that had the key before is closed at once. */
  addCloseable(key: string, closeable: AutoCloseable): void
  addCloseable(first: string | AutoCloseable, second?: AutoCloseable): void {
    const closeable = checkCloseable("addCloseable", typeof first === "string" ? second : first)
    const { keyed, unkeyed, isCleared } = this[OWNED]
    const callbacks = new Callbacks()
    if (isCleared) {
      close(callbacks, closeable)
    } else if (typeof first === "string") {
      const previous = keyed.get(first)
      keyed.set(first, closeable)
      if (previous !== undefined && previous !== closeable) close(callbacks, previous)
    } else {
      unkeyed.add(closeable)
    }
    callbacks.rethrow()
  }

  /** What was added under `key`, or null. */
  getCloseable<T extends AutoCloseable = AutoCloseable>(key: string): T | null {
    return (this[OWNED].keyed.get(key) as T | undefined) ?? null
  }

  /**
   * Cancels `viewModelScope`, closes the keyed closeables and then the others, and calls `onCleared`.
   * If any of that throws, the rest still happens and the first failure is thrown at the end. It does
   * not wait for the coroutines' cleanup, and a second call does nothing.
   */
  clear(): void {
    const { scope, keyed, unkeyed, isCleared } = this[OWNED]
    if (isCleared) return
    this[OWNED].isCleared = true
    const callbacks = new Callbacks()
    callbacks.run("clear", "cancel", () => scope.cancel())
    for (const closeable of new Set([...keyed.values(), ...unkeyed])) close(callbacks, closeable)
    unkeyed.clear()
    callbacks.run("clear", "onCleared", () => this.onCleared())
    callbacks.rethrow()
  }

  /** Called once, as the last step of `clear`. It cannot suspend. */
  protected onCleared(): void {}

  /** For `using`: clears the view model. */
  [Symbol.dispose](): void {
    this.clear()
  }

  /** For `await using`: clears the view model and waits until its coroutines have cleaned up. */
  async [Symbol.asyncDispose](): Promise<void> {
    try {
      this.clear()
    } finally {
      await this[OWNED].scope[Symbol.asyncDispose]()
    }
  }
}

function closerOf(closeable: unknown): (() => unknown) | undefined {
  const { close: method, [Symbol.dispose]: dispose } = Object(closeable) as Record<PropertyKey, unknown>
  return [method, dispose, closeable].find((each): each is () => unknown => typeof each === "function")
}

function checkCloseable(caller: string, closeable: unknown): AutoCloseable {
  if (closerOf(closeable) !== undefined) return closeable as AutoCloseable
  throw badArgument(
    caller,
    "closeable",
    "a function, or an object with close() or [Symbol.dispose]()",
    closeable,
  )
}

function close(callbacks: Callbacks, closeable: AutoCloseable): void {
  callbacks.run("ViewModel", "a closeable", () => closerOf(closeable)?.call(closeable))
}

/// <reference lib="esnext.disposable" preserve="true" />
import { CoroutineScope, Dispatchers, Job, SupervisorJob } from "@korou/core"
import { Scope } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { Callbacks } from "./internal/Callbacks.ts"
import { viewModelDefaults } from "./internal/viewModelDefaults.ts"

/** Something for a `ViewModel` to release: it has `close`, or is disposable, or is the function to call. */
export type AutoCloseable = { close(): unknown } | Disposable | (() => unknown)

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
  // Private names, so that a subclass's fields cannot collide with them.
  readonly #scope: CoroutineScope
  readonly #keyed = new Map<string, AutoCloseable>()
  readonly #unkeyed = new Set<AutoCloseable>()
  #isCleared = false

  /** `viewModelScope` replaces the default scope, and is cancelled by `clear` just the same. */
  constructor(viewModelScope: CoroutineScope, ...closeables: AutoCloseable[])
  constructor(...closeables: AutoCloseable[])
  constructor(...parameters: Array<CoroutineScope | AutoCloseable>) {
    const given = parameters[0] instanceof Scope ? (parameters.shift() as CoroutineScope) : undefined
    if (given?.coroutineContext.get(Job) === null)
      throw badArgument("ViewModel", "viewModelScope", "a scope with a job for clear() to cancel", given)
    this.#scope =
      given ?? CoroutineScope([SupervisorJob(), Dispatchers.Main.immediate, viewModelDefaults.context])
    for (const closeable of parameters) this.#unkeyed.add(checkCloseable("ViewModel", closeable))
  }

  /** By default a supervisor on `Dispatchers.Main.immediate`, so `launch` starts at once. `clear` cancels it. */
  get viewModelScope(): CoroutineScope {
    return this.#scope
  }

  /** Has `clear` close `closeable`. After `clear`, it is closed at once. */
  addCloseable(closeable: AutoCloseable): void
  /** The same, under a key. The one that had the key before is closed at once. */
  addCloseable(key: string, closeable: AutoCloseable): void
  addCloseable(first: string | AutoCloseable, second?: AutoCloseable): void {
    const closeable = checkCloseable("addCloseable", typeof first === "string" ? second : first)
    const callbacks = new Callbacks()
    if (this.#isCleared) {
      close(callbacks, closeable)
    } else if (typeof first === "string") {
      const previous = this.#keyed.get(first)
      this.#keyed.set(first, closeable)
      if (previous !== undefined && previous !== closeable) close(callbacks, previous)
    } else {
      this.#unkeyed.add(closeable)
    }
    callbacks.rethrow()
  }

  /** What was added under `key`, or null. */
  getCloseable<T extends AutoCloseable = AutoCloseable>(key: string): T | null {
    return (this.#keyed.get(key) as T | undefined) ?? null
  }

  /**
   * Cancels `viewModelScope`, closes the keyed closeables and then the others, and calls `onCleared`.
   * If any of that throws, the rest still happens and the first failure is thrown at the end. It does
   * not wait for the coroutines' cleanup, and a second call does nothing.
   */
  clear(): void {
    if (this.#isCleared) return
    this.#isCleared = true
    const callbacks = new Callbacks()
    callbacks.run("clear", "cancel", () => this.#scope.cancel())
    for (const closeable of new Set([...this.#keyed.values(), ...this.#unkeyed])) close(callbacks, closeable)
    this.#unkeyed.clear()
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
      await this.#scope[Symbol.asyncDispose]()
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

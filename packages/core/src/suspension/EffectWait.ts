import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import { CancellationException } from "../support/exceptions.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { detached } from "../support/running.ts"
import { PENDING, Wait, type WaitDescription } from "./Wait.ts"

/** The prototype of what `yield*` drives when it is given an Effect. */
export const effectIteratorPrototype: Iterator<unknown> = Object.getPrototypeOf(
  Effect.void[Symbol.iterator](),
)

// `yield*` can only throw into an iterator that has a `throw` method, and Effect's has none.
// Effect never calls it, so adding one changes nothing for Effect's own generators.
if (!("throw" in effectIteratorPrototype)) {
  Object.defineProperty(effectIteratorPrototype, "throw", {
    value(error: unknown): never {
      throw error
    },
    writable: true,
    configurable: true,
  })
}

/**
 * Runs a yielded Effect on a fiber of its own: interruption is final for a fiber, while a
 * coroutine lives on after an inner timeout.
 */
export class EffectWait<T> extends Wait<T> {
  private readonly effect: Effect.Effect<T, unknown>
  private fiber: Fiber<T, unknown> | undefined = undefined

  constructor(effect: Effect.Effect<T, unknown>) {
    super()
    this.effect = effect
  }

  get name(): string {
    return "An Effect"
  }

  describe(): WaitDescription {
    return { text: "for an Effect", external: true }
  }

  /** Interrupts the fiber. The coroutine goes on only once the finalizers have run. */
  override cancel(): void {
    this.withdraw()
  }

  protected begin(frame: Coroutine): T | typeof PENDING {
    frame.ensureActive()
    const { environment } = frame
    const services = environment.timeSource.adaptServices?.(environment)
    const fork = services === undefined ? environment.fork : Effect.runForkWith(services)
    this.fiber = detached<Effect.Effect<T, unknown>, Fiber<T, unknown>>(fork, this.effect)
    this.fiber.addObserver((exit) => this.onExit(exit))
    return PENDING
  }

  protected withdraw(): void {
    detached((fiber) => fiber?.interruptUnsafe(), this.fiber)
  }

  private onExit(exit: Exit<T, unknown>): void {
    if (!this.isWaiting) return
    if (exit._tag === "Success") this.resume(exit.value)
    else this.fail(errorOf(exit.cause, this.frame))
  }
}

/** The error to throw in `frame` for `cause`: its first failure, with the others suppressed. */
export function errorOf(cause: Cause<unknown>, frame: Coroutine): unknown {
  const failures = cause.reasons.flatMap((reason) =>
    reason._tag === "Interrupt" ? [] : [reason._tag === "Fail" ? reason.error : reason.defect],
  )
  if (failures.length === 0) {
    return frame.isCancelled ? frame.cancellation : new CancellationException("The Effect was interrupted")
  }
  const [first, ...later] = failures
  for (const failure of later) frame.suppress(first, failure)
  return first
}

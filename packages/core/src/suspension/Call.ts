import type { Site } from "../support/probes.ts"
import { debug } from "../support/state.ts"
import type { Instruction, Suspend, Suspension } from "./Suspend.ts"

/** One step of a suspending call: a suspension, or its result. */
export type Step<T> = IteratorResult<Instruction<never>, T>

/** Yielded by a call that has set its frame's `wait`. */
export const WAITING: Suspension = { "~korou/Suspension": true }
/** Yielded by `yieldNow`. */
export const YIELDING: Suspension = { "~korou/Suspension": true }

/**
 * Given to `next` of a suspended call, it passes through each `yield*` and runs none of the user's code. The
 * innermost call notes the stack on it and stays as it is. Every `next` must pass it on, and change nothing.
 */
export const PROBE: Site = {}

/** The step of a call that is waiting. */
export const SUSPENDED: Step<never> = { value: WAITING, done: false }

/** What the innermost call returns for `PROBE`. */
export function answerProbe(): Step<never> {
  Error.captureStackTrace?.(PROBE, answerProbe)
  return SUSPENDED
}

/** The step of a call that has finished with no result. */
export const FINISHED: Step<undefined> = { value: undefined, done: true }

/** The step of a call that has finished with `value`. */
export function finished<T>(value: T): Step<T> {
  return { value, done: true }
}

/**
 * A built-in suspending call. It is a plain iterator because a generator would cost several times
 * as much, and it finishes without suspending when it can.
 */
export abstract class Call<T> implements Suspend<T> {
  abstract next(input?: unknown): Step<T>

  throw(error: unknown): Step<T> {
    debug.witness?.thrownInto(error, this)
    throw error
  }

  [Symbol.iterator](): this {
    return this
  }
}

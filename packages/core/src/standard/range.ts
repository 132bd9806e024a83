import { badArgument } from "../support/checks.ts"

/**
 * The whole numbers from `first` to `last`, both included, as Kotlin's `first..last step step`. A
 * negative `step` counts down, and `last` may be infinite. The numbers are made as they are read,
 * and can be read again.
 *
 * ```ts
 * for (const attempt of range(1, 3)) yield* connect(attempt)
 * const countdown = asFlow(range(10, 0, -1))
 * ```
 */
export function range(first: number, last: number, step = 1): Iterable<number, void> {
  if (!Number.isSafeInteger(first)) throw badArgument("range", "first", "a whole number", first)
  if (!Number.isSafeInteger(last) && last !== Infinity && last !== -Infinity)
    throw badArgument("range", "last", "a whole number, or infinite", last)
  if (!Number.isSafeInteger(step) || step === 0)
    throw badArgument("range", "step", "a whole number other than 0", step)
  return {
    *[Symbol.iterator]() {
      for (let value = first; step > 0 ? value <= last : value >= last; value += step) yield value
    },
  }
}

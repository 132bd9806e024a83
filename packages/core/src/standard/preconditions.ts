import { IllegalArgumentException, IllegalStateException } from "../support/exceptions.ts"
import { badArgument } from "../support/checks.ts"

/** A message, or a function that makes one only if it is needed. */
type Message = string | (() => unknown)

const WAS_NULL = "Required value was null."

/**
 * Throws `IllegalStateException` unless `condition` holds. The code after it is narrowed.
 *
 * ```ts
 * check(order.isPaid, () => `Order ${order.id} is not paid`)
 * ```
 */
export function check(condition: boolean, message: Message = "Check failed."): asserts condition {
  if (!holds("check", condition)) throw new IllegalStateException(textOf(message))
}

/** Kotlin's `require`, a name that CommonJS has taken: like `check`, but throws `IllegalArgumentException`. */
export function requireThat(condition: boolean, message: Message = "Failed requirement."): asserts condition {
  if (!holds("requireThat", condition)) throw new IllegalArgumentException(textOf(message))
}

/** Returns `value`, or throws `IllegalStateException` if it is `null` or `undefined`. */
export function checkNotNull<T>(value: T, message: Message = WAS_NULL): NonNullable<T> {
  if (value === null || value === undefined) throw new IllegalStateException(textOf(message))
  return value
}

/** Returns `value`, or throws `IllegalArgumentException` if it is `null` or `undefined`. */
export function requireNotNull<T>(value: T, message: Message = WAS_NULL): NonNullable<T> {
  if (value === null || value === undefined) throw new IllegalArgumentException(textOf(message))
  return value
}

/** A suspending call without its `yield*`, a promise or an uncalled `isActive` would pass for true. */
function holds(caller: string, condition: boolean): boolean {
  if (typeof condition === "boolean") return condition
  throw badArgument(caller, "condition", "true or false (a suspending call needs `yield*`)", condition)
}

function textOf(message: Message): string {
  return String(typeof message === "function" ? message() : message)
}

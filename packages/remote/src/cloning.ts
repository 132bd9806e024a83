import { inspect } from "node:util"
import { IllegalArgumentException } from "@korou/core"
import { isError } from "@korou/core/utilities"

/** Whether `value` can be copied to another thread or process. */
export function canClone(value: unknown): boolean {
  try {
    structuredClone(value)
    return true
  } catch {
    return false
  }
}

/** The error for a value that cannot be sent. `subject` says which value, as in `argument 1 of "hash"`. */
export function notCloneable(subject: string, between: string, failure: unknown): IllegalArgumentException {
  const reason = isError(failure) ? failure.message : inspect(failure)
  return new IllegalArgumentException(
    `${subject} cannot be sent between ${between}. Use data that structuredClone accepts, with no functions or symbols. (${reason})`,
    failure,
  )
}

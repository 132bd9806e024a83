import { show } from "@korou/core/utilities"

/** A user's value as Kotlin's string templates would show it. It never throws. */
export function stringOf(value: unknown): string {
  try {
    return String(value)
  } catch {
    return show(value)
  }
}

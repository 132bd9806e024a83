import { IllegalArgumentException } from "@korou/core"
import { checkFunction, show } from "@korou/core/internal"

/** Throws unless `callback` is a function that runs when called, which a `function*` does not. */
export function checkCallback(caller: string, name: string, callback: unknown): void {
  checkFunction(caller, name, callback)
  const kind = (callback as Record<symbol, unknown>)[Symbol.toStringTag]
  if (kind === "GeneratorFunction" || kind === "AsyncGeneratorFunction") {
    throw new IllegalArgumentException(
      `${caller}: ${name} must be a plain function, not a \`function*\`: it cannot suspend.`,
    )
  }
}

/** A user's value as Kotlin's string templates would show it. It never throws. */
export function stringOf(value: unknown): string {
  try {
    return String(value)
  } catch {
    return show(value)
  }
}

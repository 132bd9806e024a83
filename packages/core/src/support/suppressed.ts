import { debug } from "./state.ts"

/** The arrays that Korou has put on errors, as opposed to an error's own field of that name. */
const attached = new WeakSet<unknown[]>()

/**
 * The failures that came after `error`, oldest first: `error.suppressed` for a caught value of
 * unknown type. Empty when there are none.
 */
export function getSuppressed(error: unknown): readonly unknown[] {
  const suppressed = (error as { suppressed?: unknown } | null | undefined)?.suppressed
  return Array.isArray(suppressed) ? suppressed : []
}

/**
 * Records `later` in `error.suppressed`. Returns false when `error` cannot carry it, because it is
 * a primitive, is frozen or uses that property for something else.
 */
export function addSuppressed(error: unknown, later: unknown): boolean {
  if (Object.is(error, later)) return true
  const suppressed = ensureSuppressed(error)
  if (suppressed === undefined) return false
  // Once it has entries it shows when the error is printed.
  if (suppressed.push(later) === 1) {
    Reflect.defineProperty(error as object, "suppressed", { value: suppressed, enumerable: true })
    debug.witness?.suppressing(error, suppressed)
  }
  return true
}

/** Gives `error` a `suppressed` array if it can hold one, and returns that array. */
export function ensureSuppressed(error: unknown): unknown[] | undefined {
  if (typeof error !== "object" || error === null || !Object.isExtensible(error)) return undefined
  if (!("suppressed" in error)) {
    const value: unknown[] = []
    attached.add(value)
    Object.defineProperty(error, "suppressed", { value, configurable: true, writable: true })
  }
  const { suppressed } = error as { suppressed: unknown }
  return Array.isArray(suppressed) ? suppressed : undefined
}

/** Takes `later` out of `error.suppressed`, and the array itself if that leaves it empty. */
export function dropSuppressed(error: unknown, later: readonly unknown[]): void {
  if (typeof error !== "object" || error === null || !Object.hasOwn(error, "suppressed")) return
  const { suppressed } = error as { suppressed: unknown }
  if (!Array.isArray(suppressed) || !attached.has(suppressed)) return
  const kept = suppressed.filter((failure) => !later.includes(failure))
  suppressed.splice(0, Infinity, ...kept)
  if (kept.length === 0) Reflect.deleteProperty(error, "suppressed")
}

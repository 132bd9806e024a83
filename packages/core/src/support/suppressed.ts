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
  }
  return true
}

/** Gives `error` a `suppressed` array if it can hold one, and returns that array. */
export function ensureSuppressed(error: unknown): unknown[] | undefined {
  if (typeof error !== "object" || error === null || !Object.isExtensible(error)) return undefined
  if (!("suppressed" in error)) {
    Object.defineProperty(error, "suppressed", { value: [], configurable: true, writable: true })
  }
  const { suppressed } = error as { suppressed: unknown }
  return Array.isArray(suppressed) ? suppressed : undefined
}

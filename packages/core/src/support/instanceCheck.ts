/** What may stand after `instanceof`, where it narrows to `T`, and be passed to `filterIsInstance`. */
export type InstanceCheck<T> = { [Symbol.hasInstance](value: unknown): value is T }

/**
 * Makes `value instanceof owner` ask `test`. The public types are interfaces with factory functions,
 * for which it would otherwise always be false.
 */
export function recognizing<Owner extends object, T>(
  owner: Owner,
  test: (value: unknown) => value is T,
): Owner & InstanceCheck<T> {
  return Object.defineProperty(owner, Symbol.hasInstance, { value: test }) as Owner & InstanceCheck<T>
}

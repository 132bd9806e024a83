/** Uses the browser's storage. If that is refused, nothing is remembered beyond this page. */
export function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

// A child nearly always starts in its parent's async context, and can then use its parent's snapshot.
// Telling so takes things that Node does not document. Without them, each takes its own.
import { type AsyncScope, captureAsyncScope } from "./host.ts"
import { builtIn } from "./hostGlobals.ts"

type Snapshot = AsyncScope & Record<symbol, unknown>

const Resource = captureAsyncScope().constructor as new (type: string) => Snapshot

/** The key under which a snapshot holds every store, as long as no `createHook` needs one snapshot for each coroutine. */
let storesKey: symbol | undefined = isSharingSafe()
  ? Object.getOwnPropertySymbols(captureAsyncScope()).find((key) => key.description === "context_frame")
  : undefined

/** A snapshot of the current async context, which is `known` if that is one too. */
export function asyncScopeLike(known: AsyncScope | undefined): AsyncScope {
  if (known === undefined || storesKey === undefined) return captureAsyncScope()
  try {
    const current = new Resource("")
    return current[storesKey] === (known as Snapshot)[storesKey] ? known : current
  } catch {
    storesKey = undefined
    return captureAsyncScope()
  }
}

/**
 * Stores must live apart from snapshots, and an empty type must be refused while a hook is enabled. Both
 * are read from Node's source, because enabling a hook to try them would slow every promise from then on.
 */
function isSharingSafe(): boolean {
  return (
    String(builtIn("node:async_hooks")?.AsyncLocalStorage).includes("AsyncContextFrame.set(") &&
    /if \(initHooksExist\(\)\) {\s+if \(type\.length === 0\) {\s+throw /.test(String(Resource))
  )
}

/** Whether `scope` is known to hold no `AsyncLocalStorage` store. */
export function holdsNoStores(scope: AsyncScope): boolean {
  return storesKey !== undefined && (scope as Snapshot)[storesKey] === undefined
}

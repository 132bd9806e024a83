import { CoroutineScope, Dispatchers, SupervisorJob } from "@korou/core"
import { useOwned } from "./internal/useOwned.ts"

/**
 * Compose's `rememberCoroutineScope`: a scope for launching from event handlers, cancelled when the
 * component is removed. It is a supervisor on `Dispatchers.Main.immediate`, so a block starts inside
 * the handler. A failure goes to the error boundary.
 *
 * ```tsx
 * const scope = useCoroutineScope()
 * return <button onClick={() => scope.launch(() => save(draft))}>Save</button>
 * ```
 */
export function useCoroutineScope(): CoroutineScope {
  return useOwned(
    (handler) => CoroutineScope([SupervisorJob(), Dispatchers.Main.immediate, handler]),
    (scope) => scope.cancel(),
  )
}

import { Dispatchers } from "@korou/core"
import { badArgument, checkOptions } from "@korou/core/utilities"
import type { StateFlow } from "@korou/flow"
import { isState } from "@korou/flow/internal"
import { useCollected } from "./internal/useCollected.ts"

/**
 * Compose's `collectAsState` for a state: its value now, and a render whenever that changes. The
 * component is a subscriber while it is mounted. A server renders the current value.
 *
 * ```tsx
 * const query = useStateFlow(model.query)
 * return <input value={query} onChange={(event) => model.search(event.target.value)} />
 * ```
 */
export function useStateFlow<T>(state: StateFlow<T>): T
/** The same, but the server and hydration render `serverValue`, so the state may change before hydration. */
export function useStateFlow<T>(state: StateFlow<T>, options: { readonly serverValue: NoInfer<T> }): T
export function useStateFlow<T>(state: StateFlow<T>, options: { readonly serverValue?: T } = {}): T {
  if (!isState(state as unknown))
    throw badArgument("useStateFlow", "state", "a StateFlow (for another flow, call useFlow)", state)
  checkOptions("useStateFlow", options, ["serverValue"])
  const read = (): T => state.value
  return useCollected({
    source: state,
    // Unconfined, because React resets a controlled input, and loses its caret, unless it hears within the event.
    dispatcher: Dispatchers.Unconfined,
    collect: (changed) => state.collect(changed),
    read,
    readOnServer: "serverValue" in options ? () => options.serverValue as T : read,
  })
}

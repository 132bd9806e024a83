import { Dispatchers } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import type { StateFlow } from "@korou/flow"
import { isState } from "@korou/flow/internal"
import { useCallback, useSyncExternalStore } from "react"
import { useFailureInbox } from "./internal/FailureInbox.ts"
import { launchEffect } from "./internal/launchEffect.ts"

/**
 * Compose's `collectAsState` for a state: its value now, and a render whenever that changes. The
 * component is a subscriber while it is mounted. A server renders the current value.
 *
 * ```tsx
 * const query = useStateFlow(model.query)
 * return <input value={query} onChange={(event) => model.search(event.target.value)} />
 * ```
 */
export function useStateFlow<T>(state: StateFlow<T>): T {
  if (!isState(state as unknown))
    throw badArgument("useStateFlow", "state", "a StateFlow (for another flow, call useFlow)", state)
  const { handler } = useFailureInbox()
  const subscribe = useCallback(
    // Unconfined, because React resets a controlled input, and loses its caret, unless it hears within the event.
    (onChange: () => void) =>
      launchEffect([Dispatchers.Unconfined, handler], () => state.collect(() => onChange())),
    [state, handler],
  )
  const read = (): T => state.value
  return useSyncExternalStore(subscribe, read, read)
}

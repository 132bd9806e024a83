import { Dispatchers } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { isFlow, sameValue } from "@korou/flow/internal"
import { useRef } from "react"
import { useCollected } from "./internal/useCollected.ts"

/**
 * Compose's `collectAsState(initial)`: the latest element of `flow`, and `initial` until there is one
 * and on a server. It is collected on `Dispatchers.Main.immediate` while the component is mounted.
 * Another flow starts a new collection, and the last element stays until that emits, so keep a
 * flow that the render makes in `useMemo`. Its failure goes to the error boundary.
 *
 * ```ts
 * const price = useFlow(useMemo(() => prices(symbol), [symbol]), null)
 * ```
 */
export function useFlow<T>(flow: Flow<T>, initial: NoInfer<T>): T
/** The same, with an `initial` of another type, such as `null`. */
export function useFlow<T, Initial>(flow: Flow<T>, initial: Initial): T | Initial
export function useFlow(flow: Flow<unknown>, initial: unknown): unknown {
  if (!isFlow(flow))
    throw badArgument(
      "useFlow",
      "flow",
      "a Flow (asFlow makes one from an iterable, stream or observable)",
      flow,
    )
  const latest = useRef(initial)
  const read = (): unknown => latest.current
  return useCollected({
    source: flow,
    dispatcher: Dispatchers.Main.immediate,
    collect: (changed) =>
      flow.collect((value) => {
        if (!sameValue(latest.current, value)) changed((latest.current = value))
      }),
    read,
    readOnServer: read,
  })
}

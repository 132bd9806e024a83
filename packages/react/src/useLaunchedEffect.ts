import { type Block, type CoroutineScope, Dispatchers } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { useEffect } from "react"
import { useFailureInbox } from "./internal/FailureInbox.ts"
import { launchEffect } from "./internal/launchEffect.ts"

/**
 * Compose's `LaunchedEffect`: launches `block` when the component mounts, and cancels it when that
 * unmounts. When one of `deps` changes it is cancelled and launched again. It runs on
 * `Dispatchers.Main.immediate`, never on a server, and its failure goes to the error boundary.
 *
 * ```ts
 * useLaunchedEffect(function* () { setUser(yield* loadUser(id)) }, [id])
 * ```
 */
export function useLaunchedEffect(block: Block<CoroutineScope>, deps: readonly unknown[]): void {
  checkBlock("useLaunchedEffect", block)
  if (!Array.isArray(deps))
    throw badArgument("useLaunchedEffect", "deps", "an array of what restarts it, or [] to run it once", deps)
  const { handler } = useFailureInbox()
  useEffect(() => launchEffect([Dispatchers.Main.immediate, handler], block), deps)
}

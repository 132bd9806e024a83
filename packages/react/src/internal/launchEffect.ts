import { type Block, type ContextInput, CoroutineScope } from "@korou/core"

/** Launches `block` with no parent, and returns the cleanup that cancels it. */
export function launchEffect(context: ContextInput, block: Block<CoroutineScope>): () => void {
  const scope = CoroutineScope(context)
  scope.launch(block)
  return () => scope.cancel()
}

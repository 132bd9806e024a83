import { IllegalStateException } from "@korou/core"
import { currentFrame } from "@korou/core/kernel"
import { ClusterElement } from "./calling/ClusterElement.ts"

/**
 * The id of the call that the running method serves: a UUID that stays the same when the call is sent
 * again. Store it in the same transaction as the call's effects, to apply them once.
 */
export function currentCallId(): string {
  const id = ClusterElement.of(currentFrame("currentCallId()").environment)?.work?.callId
  if (id !== undefined) return id
  throw new IllegalStateException(
    "currentCallId() was used outside an entity's method. For a coroutine of the entity's scope, read the id in the method and pass it on.",
  )
}

import { badArgument, type InstanceCheck, recognizing } from "@korou/core/utilities"
import { Registry } from "./internal/Registry.ts"
import type { Lifecycle, LifecycleOwner } from "./Lifecycle.ts"

/**
 * A life cycle that its owner moves. Observers get every step in between: oldest first on the way
 * up, newest first on the way down. If one throws, the others are still told, and the move then throws.
 */
export interface LifecycleRegistry extends Lifecycle {
  /** Setting it moves there. `IllegalStateException` for a move out of `DESTROYED`, or to it from `INITIALIZED`. */
  currentState: Lifecycle.State
  readonly observerCount: number
  /** Moves to the event's `targetState`. */
  handleLifecycleEvent(event: Lifecycle.Event): void
}

/**
 * Makes a life cycle in the state `INITIALIZED`. Observers are passed `owner`.
 *
 * ```ts
 * const lifecycle = LifecycleRegistry()
 * document.onvisibilitychange = () => {
 *   lifecycle.currentState = document.hidden ? Lifecycle.State.CREATED : Lifecycle.State.STARTED
 * }
 * ```
 */
export const LifecycleRegistry: ((owner?: LifecycleOwner) => LifecycleRegistry) &
  InstanceCheck<LifecycleRegistry> = /* @__PURE__ */ recognizing(
  function LifecycleRegistry(owner?: LifecycleOwner): LifecycleRegistry {
    if (owner !== undefined && (typeof owner !== "object" || owner === null))
      throw badArgument("LifecycleRegistry", "owner", "the object whose lifecycle this is", owner)
    return new Registry(owner)
  },
  (value): value is LifecycleRegistry => value instanceof Registry,
)

import { badArgument } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { ChannelFlow, collectingFor, flowBaseOf } from "@korou/flow/internal"
import { checkActiveState } from "./internal/lifecycleStates.ts"
import { Lifecycle } from "./Lifecycle.ts"

/**
 * An operator for `pipe` that collects the upstream afresh each time `lifecycle` reaches
 * `minActiveState`, and cancels it when it falls below. The flow completes once the life cycle is
 * destroyed. It has `channelFlow`'s buffer, whose elements a slow collector still gets after a stop.
 *
 * ```ts
 * prices.pipe(flowWithLifecycle(lifecycle)).onEach(render).launchIn(lifecycle.coroutineScope)
 * ```
 */
export function flowWithLifecycle(
  lifecycle: Lifecycle,
  minActiveState: Lifecycle.State = Lifecycle.State.STARTED,
): <T>(upstream: Flow<T>) => Flow<T> {
  if (typeof lifecycle?.repeatOnLifecycle !== "function")
    throw badArgument(
      "flowWithLifecycle",
      "lifecycle",
      "a Lifecycle, as in flow.pipe(flowWithLifecycle(owner.lifecycle))",
      lifecycle,
    )
  checkActiveState("flowWithLifecycle", "minActiveState", minActiveState)
  return <T>(upstream: Flow<T>) => {
    const source = flowBaseOf("flowWithLifecycle", "upstream", upstream)
    return new ChannelFlow<T>({
      start: "ATOMIC",
      run: ({ send }, around) =>
        lifecycle.repeatOnLifecycle(
          minActiveState,
          collectingFor(around, () => source.collect(send)),
        ),
    })
  }
}

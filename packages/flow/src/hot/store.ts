import { Dispatchers, GlobalScope } from "@korou/core"
import { detached } from "@korou/core/kernel"
import { checkPlainCallback, refuseSuspension } from "@korou/core/utilities"
import type { StateFlow } from "../StateFlow.ts"

/** `StateFlow.subscribe`. The collector is unconfined, because a store tells of a change before its setter returns. */
export function subscribeToState<T>(state: StateFlow<T>, listener: (value: T) => void): () => void {
  checkPlainCallback("subscribe", "listener", listener)
  const job = GlobalScope.launch(Dispatchers.Unconfined, "UNDISPATCHED", () =>
    state.collect((value) => void refuseSuspension("subscribe", "listener", detached(listener, value))),
  )
  return () => job.cancel()
}

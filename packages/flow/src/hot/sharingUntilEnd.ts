// The coroutine behind `shareWithCompletion`.
import { CompletableDeferred, type CoroutineScope, type Job, type Suspend } from "@korou/core"
import { type Coroutine, currentFrame, jobNodeOf, passCause, scopeOf } from "@korou/core/kernel"
import { type FlowBase, makeFlow } from "../cold/FlowBase.ts"
import { collectingFor, launchLinked } from "../concurrent/flowScope.ts"
import type { Flow } from "../Flow.ts"
import { newChildCancellation } from "../support/cancellations.ts"
import type { SharedFlowImpl } from "./SharedFlowImpl.ts"
import { checkStarted, commandsOf, type Upstream } from "./sharing.ts"
import type { SharingCommand, SharingStarted } from "./SharingStarted.ts"

/** Launches the coroutine that feeds `shared` until the upstream ends, and returns the flow of its subscribers. */
export function shareUntilEnd<T>(
  scope: CoroutineScope,
  started: SharingStarted,
  { flow, context }: Upstream<T>,
  shared: SharedFlowImpl<T>,
): Flow<T> {
  const parent = scopeOf("shareWithCompletion", "scope", scope)
  checkStarted("shareWithCompletion", started)
  const end = CompletableDeferred<void>()
  end.invokeOnCompletion(() => shared.end())
  const block = collectingFor(parent, () => feed(currentFrame("collect"), started, flow, shared, end))
  shared.feeder = parent.launch(context, "UNDISPATCHED", block)
  shared.feeder.invokeOnCompletion((cause) => void (end.isCompleted || end.completeExceptionally(cause)))
  return makeFlow(function* (sink) {
    yield* shared.collectInto(sink)
    yield* end.await()
  })
}

function* feed<T>(
  feeder: Coroutine,
  started: SharingStarted,
  flow: FlowBase<T>,
  shared: SharedFlowImpl<T>,
  end: CompletableDeferred<void>,
): Suspend<void> {
  const count = shared.subscriptionCount
  let run: Job | undefined
  function* obey(command: SharingCommand): Suspend<void> {
    if (command === "START") {
      if (run?.isCancelled === true) yield* run.join()
      if (end.isActive && run?.isActive !== true)
        run = launchLinked(feeder, () => runToEnd(flow, shared, end))
      return
    }
    // One who subscribed while the command was on its way has seen elements of this run.
    while (count.value > 0) yield* count.first((subscribers) => subscribers === 0)
    if (end.isCompleted) return
    shared.resetReplayCache()
    run?.cancel(newChildCancellation())
  }
  const control = launchLinked(feeder, () => commandsOf(started, shared).collectLatest(obey), "UNDISPATCHED")
  yield* end.join()
  control.cancel(newChildCancellation())
}

/** A run that is cancelled is no end. If its cleanup fails, that goes to the scope. */
function* runToEnd<T>(
  flow: FlowBase<T>,
  shared: SharedFlowImpl<T>,
  end: CompletableDeferred<void>,
): Suspend<void> {
  const run = currentFrame("collect")
  try {
    yield* flow.collectInto({
      push(value) {
        run.ensureActive()
        return shared.push(value)
      },
    })
    if (run.isActive) end.complete()
  } catch (failure) {
    if (!run.isActive) throw failure
    passCause(run, jobNodeOf("shareWithCompletion", "end", end), failure)
    end.completeExceptionally(failure)
  }
}

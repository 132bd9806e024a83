import { Channel, Mutex } from "@korou/channels"
import { type Block, type CoroutineScope, coroutineScope, type Job, type Suspend } from "@korou/core"
import { channelFlow, type Flow } from "@korou/flow"
import type { Lifecycle, LifecycleObserver } from "../Lifecycle.ts"
import { events, states } from "./lifecycleStates.ts"

function* observeUntilDestroyed(lifecycle: Lifecycle, observer: LifecycleObserver): Suspend<void> {
  try {
    lifecycle.addObserver(observer)
    if (lifecycle.currentState === states.DESTROYED) return
    yield* lifecycle.currentStateFlow.first((state) => state === states.DESTROYED)
  } finally {
    lifecycle.removeObserver(observer)
  }
}

/** Implements `eventFlow`. */
export function eventsOf(lifecycle: Lifecycle): Flow<Lifecycle.Event> {
  return channelFlow<Lifecycle.Event>(({ trySend }) =>
    observeUntilDestroyed(lifecycle, (_source, event) => void trySend(event)),
  ).buffer(Channel.UNLIMITED)
}

/** Implements `repeatOnLifecycle`. */
export function repeatAtLeast(
  lifecycle: Lifecycle,
  state: Lifecycle.State,
  block: Block<CoroutineScope>,
): Suspend<void> {
  // A cancelled run holds this until it and its children have cleaned up.
  const turn = Mutex()
  const runInTurn = () => turn.withLock(() => coroutineScope(block as () => void))
  let run: Job | undefined
  return coroutineScope(({ launch }) =>
    observeUntilDestroyed(lifecycle, (_source, event) => {
      if (event === events.upTo(state)) run = launch(runInTurn)
      else if (event === events.downFrom(state)) run?.cancel()
    }),
  )
}

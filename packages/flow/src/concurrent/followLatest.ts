import { BufferedChannel, NO_ELEMENT } from "@korou/channels/internal"
import { type Suspend, yieldNow } from "@korou/core"
import type { Coroutine } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { andThen, NONE, type Pending, type Sink } from "../sink/Sink.ts"
import { SendingSink } from "../sink/waitOrder.ts"
import { launchLinked } from "./flowScope.ts"

/**
 * An accident of Kotlin's order: it numbers batches in a byte. So a source that was last heard of a
 * multiple of 256 batches ago seems to repeat, and ends its batch early. Without this, `combine` would
 * emit one result there where Kotlin emits two. See test/kotlinOrder.test.ts.
 */
const BATCH_NUMBERS = 256

interface Update {
  readonly source: number
  readonly value: unknown
}

/** Calls `react` with the latest values after each batch of updates. A batch ends where a source repeats. */
export function* followLatest(
  scope: Coroutine,
  sources: ReadonlyArray<FlowBase<unknown>>,
  react: (values: readonly unknown[]) => Pending,
): Suspend<void> {
  if (sources.length === 0) return
  const updates = new BufferedChannel<Update>("combine", { capacity: sources.length })
  let running = sources.length
  const onEnd = (): void => void (--running === 0 && updates.close())
  sources.forEach((flow, source) =>
    launchLinked(scope, () => report(flow, source, new SendingSink(updates), onEnd)),
  )

  const latest: unknown[] = sources.map(() => NONE)
  let silent = sources.length
  const lastBatch = sources.map(() => 0)
  for (let batch = 1; ; batch = (batch + 1) % BATCH_NUMBERS) {
    let update = updates.tryTake()
    if (update === NO_ELEMENT) update = (yield* updates.receiveCatching()).getOrNull() ?? NO_ELEMENT
    if (update === NO_ELEMENT) return
    for (; update !== NO_ELEMENT; update = updates.tryTake()) {
      if (latest[update.source] === NONE) silent--
      latest[update.source] = update.value
      if (lastBatch[update.source] === batch) break
      lastBatch[update.source] = batch
    }
    const pending = silent === 0 ? react(latest) : undefined
    if (pending !== undefined) yield* pending
  }
}

/** Sends the elements of one source, giving the others a turn after each. */
function* report(
  flow: FlowBase<unknown>,
  source: number,
  updates: Sink<Update>,
  onEnd: () => void,
): Suspend<void> {
  try {
    yield* flow.collectInto({ push: (value) => andThen(updates.push({ source, value }), yieldNow) })
  } finally {
    onEnd()
  }
}

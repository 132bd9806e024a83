import type { Input as DurationInput } from "effect/Duration"
import { Channel, select } from "@korou/channels"
import { clockOf } from "@korou/channels/internal"
import { delay, Job, NonCancellable, type Suspend, withContext } from "@korou/core"
import { awaitReturned, type Coroutine, currentFrame } from "@korou/core/kernel"
import { checkCount, checkFunction } from "@korou/core/utilities"
import { type FlowBase, flowBaseOf, makeFlow } from "../cold/FlowBase.ts"
import type { Methods } from "../cold/methods.ts"
import { collectUntilStopped } from "../cold/stopping.ts"
import { launchChild, launchLinked, scopedFlow } from "../concurrent/flowScope.ts"
import { onElementOf } from "../concurrent/onElement.ts"
import { SideFrame } from "../concurrent/SideFrame.ts"
import type { Flow } from "../Flow.ts"
import { pushOne, type Sink } from "../sink/Sink.ts"
import { newAbort, newChildCancellation } from "../support/cancellations.ts"
import { KeyTable } from "../support/KeyTable.ts"
import { Alarm, toNonNegativeMillis, toPositiveMillis } from "../support/time.ts"

/** Operators that open and close windows of time. Kotlin has none of these. */
export interface WindowOperators<T> {
  /**
   * One `debounce` for each key. Keys are compared as by `distinctUntilChangedBy`, and take memory only
   * while an element is pending. When the upstream completes, pending elements are emitted, oldest first.
   *
   * ```ts
   * const edits = flowOf("a1", "b1", "a2").onEach(() => delay(100))
   * yield* edits.debounceBy(500, (edit) => edit[0]).collect(console.log)
   * // Prints: b1, a2
   * ```
   */
  debounceBy(timeout: DurationInput, keySelector: (value: T) => unknown): Flow<T>
  /**
   * Like `chunked`, but a chunk is also emitted once `timeout` has passed since its first element.
   * No chunk is empty.
   *
   * ```ts
   * const rows = flowOf(1, 2, 3, 4, 5).onEach(() => delay(100))
   * yield* rows.chunkedTimeout(10, 250).collect(console.log)
   * // Prints: [ 1, 2, 3 ], [ 4, 5 ]
   * ```
   */
  chunkedTimeout(size: number, timeout: DurationInput): Flow<T[]>
  /**
   * Emits an element at once, and leaves out those that follow within `window`.
   *
   * ```ts
   * const clicks = flowOf(1, 2, 3, 4, 5).onEach(() => delay(100))
   * yield* clicks.throttleFirst(250).collect(console.log)
   * // Prints: 1, 4
   * ```
   */
  throttleFirst(window: DurationInput): Flow<T>
  /**
   * Emits an element at once, and then at most one each `window`: the latest that came in it. The last
   * element is always emitted, before the upstream's completion or failure. The upstream is never slowed.
   *
   * ```ts
   * const progress = flowOf(1, 2, 3, 4, 5).onEach(() => delay(100))
   * yield* progress.throttleLatest(250).collect(console.log)
   * // Prints: 1, 3, 5
   * ```
   */
  throttleLatest(window: DurationInput): Flow<T>
  /**
   * Completes when `notifier`, which is collected first, emits. The upstream is cancelled even while
   * it is suspended, but the collector finishes the element that it has.
   *
   * ```ts
   * const ticks = flowOf(1, 2, 3, 4).onEach(() => delay(100))
   * const stop = flowOf("stop").onEach(() => delay(250))
   * yield* ticks.takeUntil(stop).collect(console.log)
   * // Prints: 1, 2
   * ```
   */
  takeUntil(notifier: Flow<unknown>): Flow<T>
}

interface Held<T> {
  readonly value: T
  readonly alarm: Alarm
}

function* debounceByKey<T>(
  sink: Sink<T>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  millis: number,
  keyOf: (value: T) => unknown,
): Suspend<void> {
  const onValue = onElementOf(scope, upstream)
  // In order of deadline, because a key that is set again goes to the end.
  const pending = new KeyTable<Held<T>>()
  // It cannot outgrow `pending`: no element is taken while one is due.
  const due = Channel<T>(Channel.UNLIMITED)
  const onDue = due.onReceive((value) => pushOne(sink, value))
  try {
    for (;;) {
      const result = yield* select(onDue, onValue)
      if (result === undefined) continue
      if (result.isClosed) break
      const value = result.getOrThrow()
      const slot = pending.slotFor(yield* awaitReturned(keyOf(value)))
      pending.take(slot)?.alarm.cancel()
      const alarm = new Alarm(scope, millis, () => {
        pending.take(slot)
        due.trySend(value)
      })
      pending.put(slot, { value, alarm })
    }
  } finally {
    for (const { alarm } of pending.values()) alarm.cancel()
  }
  for (const { value } of pending.values()) due.trySend(value)
  due.close()
  yield* due.forEach((value) => sink.push(value))
}

function* chunkInTime<T>(
  sink: Sink<T[]>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  size: number,
  millis: number,
): Suspend<void> {
  const onValue = onElementOf(scope, upstream)
  const expiry = Channel<void>(Channel.CONFLATED)
  const onExpiry = expiry.onReceive(() => undefined)
  for (let isOpen = true; isOpen;) {
    const chunk: T[] = []
    let alarm: Alarm | undefined
    try {
      while (chunk.length < size) {
        const result = yield* select(onExpiry, onValue)
        if (result?.isClosed === true) isOpen = false
        if (result?.isSuccess !== true) break
        chunk.push(result.getOrThrow())
        alarm ??= new Alarm(scope, millis, () => expiry.trySend())
      }
    } finally {
      alarm?.cancel()
    }
    // The alarm may have gone off just as the chunk filled up.
    expiry.tryReceive()
    if (chunk.length > 0) yield* pushOne(sink, chunk)
  }
}

/** It reads the clock, because a timer would never go off under an upstream that does not suspend. */
function* throttleInto<T>(sink: Sink<T>, upstream: FlowBase<T>, millis: number): Suspend<void> {
  const now = clockOf(currentFrame("collect").environment)
  let opensAt = -Infinity
  yield* upstream.collectInto({
    push(value) {
      const time = now()
      if (time < opensAt) return undefined
      opensAt = time + millis
      return sink.push(value)
    },
  })
}

function* throttleLatestInto<T>(
  sink: Sink<T>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  millis: number,
): Suspend<void> {
  const latest = Channel<T>(Channel.CONFLATED)
  const drained = Job()
  launchLinked(scope, function* () {
    const feeder = currentFrame("collect")
    try {
      yield* upstream.collect((value) => {
        feeder.ensureActive()
        latest.trySend(value)
      })
    } finally {
      latest.close()
      // A failure would cancel the collector, so it waits until that has had the last element.
      yield* withContext(NonCancellable, () => drained.join())
    }
  })
  try {
    let window: Job | undefined
    for (let next = yield* latest.receiveCatching(); next.isSuccess; next = yield* latest.receiveCatching()) {
      if (window?.isActive === true) {
        yield* window.join()
        const newer = latest.tryReceive()
        if (newer.isSuccess) next = newer
      }
      scope.ensureActive()
      yield* pushOne(sink, next.getOrThrow())
      window = launchChild(scope, () => delay(millis), "UNDISPATCHED")
    }
    window?.cancel(newChildCancellation())
  } finally {
    drained.complete()
  }
}

function* takeUntilInto<T>(
  sink: Sink<T>,
  scope: Coroutine,
  upstream: FlowBase<T>,
  notifier: FlowBase<unknown>,
): Suspend<void> {
  const abort = newAbort()
  let side: SideFrame<T> | undefined
  let isNotified = false
  const watch = (): Suspend<boolean> =>
    collectUntilStopped(notifier, (stop) => () => {
      isNotified = true
      side?.cancelWith(abort)
      return stop()
    })
  const watcher = launchLinked(scope, watch, "UNDISPATCHED")
  scope.ensureActive()
  if (isNotified) return
  side = new SideFrame(scope, scope.environment, upstream).attach(scope, true)
  try {
    yield* side.relayTo({
      push(value) {
        if (isNotified) throw abort
        return sink.push(value)
      },
    })
  } catch (error) {
    if (error !== abort) throw error
  }
  if (!isNotified) watcher.cancel(newChildCancellation())
}

/** Implements `WindowOperators`. */
export const windowOperators = <T>(): Methods<WindowOperators<T>, T> => ({
  debounceBy(timeout, keySelector) {
    const millis = toNonNegativeMillis("debounceBy", "timeout", timeout)
    checkFunction("debounceBy", "keySelector", keySelector)
    return millis === 0
      ? this
      : scopedFlow((sink, scope) => debounceByKey(sink, scope, this, millis, keySelector))
  },

  chunkedTimeout(size, timeout) {
    if (size !== Infinity) checkCount("chunkedTimeout", "size", size, 1)
    const millis = toPositiveMillis("chunkedTimeout", "timeout", timeout)
    return scopedFlow((sink, scope) => chunkInTime(sink, scope, this, size, millis))
  },

  throttleFirst(window) {
    const millis = toNonNegativeMillis("throttleFirst", "window", window)
    return millis === 0 ? this : makeFlow((sink) => throttleInto(sink, this, millis))
  },

  throttleLatest(window) {
    const millis = toNonNegativeMillis("throttleLatest", "window", window)
    return millis === 0 ? this : scopedFlow((sink, scope) => throttleLatestInto(sink, scope, this, millis))
  },

  takeUntil(notifier) {
    const signal = flowBaseOf("takeUntil", "notifier", notifier)
    return scopedFlow((sink, scope) => takeUntilInto(sink, scope, this, signal))
  },
})

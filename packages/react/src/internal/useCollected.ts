import type { CoroutineDispatcher, Suspend } from "@korou/core"
import { afterHostTurn } from "@korou/core/utilities"
import { useCallback, useInsertionEffect, useReducer, useRef, useSyncExternalStore } from "react"
import { useFailureInbox } from "./FailureInbox.ts"
import { launchEffect } from "./launchEffect.ts"

/** A value that a coroutine keeps current. */
export interface Collected<T> {
  /** What is collected. Another one starts a new collection. */
  readonly source: object
  readonly dispatcher: CoroutineDispatcher
  /** Calls `changed` with each new value, once `read` gives it. */
  readonly collect: (changed: (value: T) => void) => Suspend<unknown>
  readonly read: () => T
  /** The value for the server and for hydration. */
  readonly readOnServer: () => T
}

/**
 * Renders a collected value. React renders every change of an external store by itself, and gives up after
 * 50 in a row. So only the first of a burst is announced as one. The rest are updates of state, which React
 * batches, and still renders at once inside an input's event.
 */
export function useCollected<T>({ source, dispatcher, collect, read, readOnServer }: Collected<T>): T {
  const { handler } = useFailureInbox()
  const [, renderBatched] = useReducer((count: number) => count + 1, 0)
  const shown = useRef<T>(undefined)
  const subscribe = useCallback(
    (renderNow: () => void) => {
      const changed = pace<T>((value) => Object.is(value, shown.current), renderNow, renderBatched)
      return launchEffect([dispatcher, handler], () => collect(changed))
    },
    [source, handler],
  )
  const value = useSyncExternalStore(subscribe, read, readOnServer)
  useInsertionEffect(() => void (shown.current = value))
  return value
}

/** The listener that tells bursts apart. One lasts until the host has had a whole turn without a change. */
function pace<T>(
  isShown: (value: T) => boolean,
  renderNow: () => void,
  renderBatched: () => void,
): (value: T) => void {
  let latest: T
  let phase: "idle" | "changing" | "quiet" = "idle"
  function onTurn(): void {
    phase = phase === "changing" ? "quiet" : "idle"
    if (phase === "quiet") afterHostTurn(onTurn)
    // An update of state that was made inside a transition would wait for all of that.
    else if (!isShown(latest)) renderNow()
  }
  return (value) => {
    latest = value
    const isFirst = phase === "idle"
    // A subscription begins with the value that is on the page already.
    if (isFirst && isShown(value)) return renderNow()
    phase = "changing"
    if (!isFirst) return renderBatched()
    afterHostTurn(onTurn)
    renderNow()
  }
}

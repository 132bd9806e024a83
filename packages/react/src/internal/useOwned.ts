import type { CoroutineExceptionHandler } from "@korou/core"
import { detached } from "@korou/core/kernel"
import { type HostTimer, startHostTimer, stopHostTimer } from "@korou/core/utilities"
import * as React from "react"
import { type FailureInbox, useFailureInbox } from "./FailureInbox.ts"

/** React says nothing when it discards a render, so what one made is ended if no commit follows in this time. */
const COMMIT_MILLIS = 1000

type Create<T> = (handler: CoroutineExceptionHandler) => T

/**
 * Keeps a value for as long as a component has its state. StrictMode, Fast Refresh and a hidden
 * `Activity` all run an effect's cleanup while the state lives on, so only an insertion effect can
 * tell the end. That may not cause a render, as ending the value might, so it only takes note.
 */
class Owner<T> {
  private readonly inbox: FailureInbox
  private readonly create: Create<T>
  private readonly end: (value: T) => void
  private value: T
  private hasEnded = false
  private isInTree = false
  private isMounted = false
  private deadline: HostTimer | undefined

  constructor(inbox: FailureInbox, create: Create<T>, end: (value: T) => void) {
    this.inbox = inbox
    this.create = create
    this.end = end
    this.value = detached(create, inbox.handler)
    this.deadline = startHostTimer(() => this.endIfGone(), COMMIT_MILLIS)
    this.deadline.unref?.()
  }

  readonly read = (): T => this.value

  /** React also calls this to hydrate. A server never commits. */
  readonly readOnServer = (): T => {
    if (!("document" in globalThis)) this.endSoonIfGone()
    return this.value
  }

  readonly insert = (): (() => void) => {
    this.isInTree = true
    this.stopDeadline()
    return () => {
      this.isInTree = false
      this.endSoonIfGone()
    }
  }

  readonly mount = (onReplaced: () => void): (() => void) => {
    this.isMounted = true
    if (this.hasEnded) {
      this.value = detached(this.create, this.inbox.handler)
      this.hasEnded = false
      onReplaced()
    }
    return () => {
      this.isMounted = false
      this.endIfGone()
      // Before it had Activity, React skipped the insertion cleanup of a tree removed while suspended.
      if (!("Activity" in React)) void Promise.resolve().then(() => this.isMounted || this.endNow())
    }
  }

  private endSoonIfGone(): void {
    void Promise.resolve().then(() => this.endIfGone())
  }

  private endIfGone(): void {
    if (!this.isInTree) this.endNow()
  }

  private endNow(): void {
    if (this.hasEnded) return
    this.hasEnded = true
    this.stopDeadline()
    try {
      this.end(this.value)
    } catch (failure) {
      this.inbox.handler.handleException(this.inbox.handler, failure)
    }
    this.inbox.closeIfUnheard()
  }

  private stopDeadline(): void {
    if (this.deadline !== undefined) stopHostTimer(this.deadline)
    this.deadline = undefined
  }
}

/** What `create` makes in the first render. `end` gets it once, when the component is removed or is never shown. */
export function useOwned<T>(create: Create<T>, end: (value: T) => void): T {
  const inbox = useFailureInbox()
  // StrictMode would call the initializer of a `useState` twice.
  const held = React.useRef<Owner<T>>(undefined)
  const owner = (held.current ??= new Owner(inbox, create, end))
  React.useInsertionEffect(() => owner.insert(), [owner])
  return React.useSyncExternalStore(owner.mount, owner.read, owner.readOnServer)
}

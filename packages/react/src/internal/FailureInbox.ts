import { addSuppressed, type CoroutineContext, CoroutineExceptionHandler } from "@korou/core"
import { reportUncaught } from "@korou/core/kernel"
import { useState, useSyncExternalStore } from "react"

interface Failure {
  readonly context: CoroutineContext
  readonly exception: unknown
  wasThrown: boolean
}

/**
 * Holds the failure of a component's coroutine until the next render throws it. One that no render
 * will throw, because the component has gone, is uncaught.
 */
export class FailureInbox {
  readonly handler: CoroutineExceptionHandler = CoroutineExceptionHandler((context, exception) =>
    this.receive({ context, exception, wasThrown: false }),
  )
  private failure: Failure | undefined = undefined
  private listener: (() => void) | undefined = undefined
  private isOpen = true

  readonly read = (): Failure | undefined => this.failure

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener
    this.isOpen = true
    return () => {
      this.listener = undefined
      // StrictMode subscribes again at once.
      void Promise.resolve().then(() => this.closeIfUnheard())
    }
  }

  /** Gives up on the component, unless it is mounted. */
  closeIfUnheard(): void {
    if (this.listener !== undefined) return
    const { failure } = this
    this.isOpen = false
    this.failure = undefined
    if (failure?.wasThrown === false) reportUncaught(failure.context, failure.exception)
  }

  private receive(failure: Failure): void {
    const first = this.failure
    if (this.isOpen && first === undefined) {
      this.failure = failure
      this.listener?.()
    } else if (first?.wasThrown !== false || !addSuppressed(first.exception, failure.exception)) {
      reportUncaught(failure.context, failure.exception)
    }
  }
}

/** The component's inbox. The render throws what arrives there, which takes it to the error boundary. */
export function useFailureInbox(): FailureInbox {
  const [inbox] = useState(() => new FailureInbox())
  const failure = useSyncExternalStore(inbox.subscribe, inbox.read, inbox.read)
  if (failure === undefined) return inbox
  failure.wasThrown = true
  throw failure.exception
}

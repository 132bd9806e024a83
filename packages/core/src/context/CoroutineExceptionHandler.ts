import {
  AbstractCoroutineContextElement,
  type CoroutineContext,
  type CoroutineContextElement,
} from "./CoroutineContext.ts"
import { KorouException, nameException } from "../support/exceptions.ts"
import { checkFunction } from "../support/checks.ts"
import { type InstanceCheck, recognizing } from "../support/instanceCheck.ts"
import { detached } from "../support/running.ts"
import { reportUncaught, uncaught } from "../support/uncaught.ts"
import { addSuppressed } from "../support/suppressed.ts"

/** Receives the failure of a `launch` that has no parent to take it: a root, or a supervisor's child. */
export interface CoroutineExceptionHandler extends CoroutineContextElement {
  handleException(context: CoroutineContext, exception: unknown): void
}

type Handler = (context: CoroutineContext, exception: unknown) => void

class HandlerElement extends AbstractCoroutineContextElement implements CoroutineExceptionHandler {
  readonly handleException: Handler

  constructor(handler: Handler) {
    super(CoroutineExceptionHandler)
    this.handleException = handler
  }

  override toString(): string {
    return "CoroutineExceptionHandler"
  }
}

/**
 * Makes a handler to put in a context. It runs once the coroutine and its children have ended. It
 * is not called for `async`, whose failure is thrown by `await`, nor for a cancellation.
 */
export const CoroutineExceptionHandler: ((handler: Handler) => CoroutineExceptionHandler) &
  InstanceCheck<CoroutineExceptionHandler> = /* @__PURE__ */ recognizing(
  function CoroutineExceptionHandler(handler: Handler): CoroutineExceptionHandler {
    checkFunction("CoroutineExceptionHandler", "handler", handler)
    return new HandlerElement(handler)
  },
  (value): value is CoroutineExceptionHandler => value instanceof HandlerElement,
)

/**
 * Replaces what happens to a failure that no parent or handler takes. Null restores the default,
 * which prints it to stderr and lets the process go on, or in a page gives it to `reportError`.
 */
export function setDefaultExceptionHandler(handler: Handler | null): void {
  if (handler !== null) checkFunction("setDefaultExceptionHandler", "handler", handler)
  uncaught.handler = handler ?? undefined
}

class RuntimeException extends KorouException {}
nameException(RuntimeException, "RuntimeException")

/** Gives `exception` to the handler in `context`, or to the default one. It never throws. */
export function handleCoroutineException(context: CoroutineContext, exception: unknown): void {
  const handler = context.get(CoroutineExceptionHandler)
  if (handler === null) return reportUncaught(context, exception)
  try {
    detached((failure) => handler.handleException(context, failure), exception)
  } catch (thrown) {
    if (thrown === exception) return reportUncaught(context, exception)
    const failure = new RuntimeException("A CoroutineExceptionHandler threw while handling a failure", thrown)
    addSuppressed(failure, exception)
    reportUncaught(context, failure)
  }
}

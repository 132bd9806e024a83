import { ScopedCoroutine } from "../coroutine/ScopedCoroutine.ts"
import type { CoroutineScope } from "../CoroutineScope.ts"
import type { Environment } from "../dispatch/Environment.ts"
import { followSignals } from "../job/abortSignals.ts"
import { type Role, role } from "../job/Role.ts"
import { pendingOf } from "../promises/lambdas.ts"
import { isPlainCancellation } from "../support/cancellation.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import type { Serving } from "./Serving.ts"

/** It sees to its own failure. */
const REQUEST: Role = /* @__PURE__ */ role("RequestCoroutine", "kept")

/** The user's handler, with the library's arguments applied. */
export type Handle = (scope: CoroutineScope) => unknown

/** One call that a library has made into the program. A subclass tells the library how it ended. */
export abstract class ServedCoroutine extends ScopedCoroutine {
  /** `reply` counts as a value if the handler returns it, though Fastify's looks like a promise. */
  constructor(environment: Environment, handle: Handle, reply?: object) {
    super(REQUEST, environment, (scope: CoroutineScope) => awaitAnswer(handle(scope), this, reply))
  }

  /** Starts it on this stack, as an `async` handler starts, so that one which never suspends is never queued. */
  startUnder(serving: Serving | undefined, signals?: readonly AbortSignal[]): this {
    this.attach(serving?.calls, true)
    if (signals !== undefined) followSignals(this, signals)
    return this.launch(this.isCancelled ? "DEFAULT" : "UNDISPATCHED")
  }

  /** The handler has returned, though its children may still run. */
  onAnswer(_answer: unknown): void {}

  /** The handler and its children have completed. */
  protected onSuccess(_answer: unknown): void {}

  /** It was told to stop, and has cleaned up. */
  protected abstract onStopped(cancellation: unknown): void

  /** It has failed or timed out, and has cleaned up. */
  protected abstract onFailure(failure: unknown): void

  protected override onCompleted(): void {
    const { outcome } = this
    if (!this.isCancelled) return this.onSuccess(outcome)
    this.runDetached(() => (isPlainCancellation(outcome) ? this.onStopped(outcome) : this.onFailure(outcome)))
  }
}

/** Runs what a handler returned until only a value is left, as `async` does with `return promise`. */
export function* awaitAnswer(returned: unknown, call?: ServedCoroutine, reply?: object): Suspend<unknown> {
  let answer = returned
  while (answer !== reply) {
    const pending = pendingOf(answer)
    if (pending === undefined) break
    answer = yield* pending
    if (pending instanceof PromiseWait) break
  }
  if (call?.isCancelled === false) call.onAnswer(answer)
  return answer
}

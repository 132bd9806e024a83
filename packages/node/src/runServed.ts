import type { ContextInput, Resolved, ScopeBlock } from "@korou/core"
import { promiseCall } from "./internal/PromisedCall.ts"
import { currentServing } from "./internal/servings.ts"

/**
 * Runs `block` as one call into the server that is running: the `serve` whose request led here, or the
 * `serveWith` whose `start` did. It is for handlers that a library wants as `async` functions, and that
 * are defined where no `run` is at hand. Under neither, the call is a root coroutine. So it is in the
 * events of a `node:net` or HTTP/2 connection, which lose the async context of `start`: use `run` there.
 *
 * The block starts at once, with the server's context and the caller's `AsyncLocalStorage` stores. The
 * promise settles when the block and its children have ended. `context` is usually a signal that cancels
 * the call, which then rejects with the `CancellationException`, as it does after `drainTimeout`.
 *
 * ```ts
 * const router = t.router({
 *   order: t.procedure.mutation(({ signal }) => runServed(signal, () => placeOrder())),
 * })
 * ```
 */
export function runServed<V>(block: ScopeBlock<V>): Promise<Resolved<Resolved<V>>>
export function runServed<V>(
  context: ContextInput | undefined,
  block: ScopeBlock<V>,
): Promise<Resolved<Resolved<V>>>
export function runServed(...args: unknown[]): Promise<unknown> {
  return promiseCall("runServed", currentServing(), args)
}

import { coroutineScope } from "../scopes.ts"
import { checkFunction } from "../support/checks.ts"
import { checkPlainCallback } from "../suspension/callbacks.ts"
import type { Awaiting, Resolved, Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"
import { LibraryWait, type Run } from "./LibraryWait.ts"

/**
 * The `run` of `withCallback`. TypeScript types `call` first, and may not know the block by then:
 * `run` then fits any callback, and the result is taken to be the block's.
 */
type CallbackOf<Block> = Block extends (...args: infer Args) => infer Returned
  ? (...args: Args) => Promise<Resolved<Returned>>
  : (...args: unknown[]) => Promise<never>

/**
 * Calls a library that takes an async callback, with `block` as that callback, and returns what the
 * library gives. `run` starts the block as a child, in the async context in which it is called, and
 * returns a promise of its result. The block gets `run`'s arguments, whose types it has to state.
 *
 * On cancellation that promise rejects, and the caller waits for the library to finish. If the
 * library has not called back yet, the caller goes on at once and the block never runs.
 *
 * ```ts
 * yield* withCallback(
 *   (run) => db.transaction().execute(run),
 *   function* (tx: Transaction<Database>) {
 *     yield* awaitPromise(tx.deleteFrom("session").execute())
 *   },
 * )
 * ```
 */
export function withCallback<Known, Args extends unknown[], Returned, Result>(
  call: (run: CallbackOf<Known>) => Result,
  block: Known & ((...args: Args) => Returned),
): Awaiting<Returned, [Awaited<Result>] extends [never] ? Resolved<Returned> : Awaited<Result>>
export function withCallback(
  call: (run: Run) => unknown,
  block: (...args: unknown[]) => unknown,
): Suspend<unknown> {
  checkPlainCallback("withCallback", "call", call)
  checkFunction("withCallback", "block", block)
  return mustRun(
    "withCallback",
    coroutineScope(() => new LibraryWait(call, block)),
  )
}

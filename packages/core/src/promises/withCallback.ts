import { checkFunction, checkOptions } from "../support/checks.ts"
import { checkPlainCallback } from "../suspension/callbacks.ts"
import type { Awaiting, Resolved, Suspend } from "../suspension/Suspend.ts"
import { mustRun } from "../suspension/unrun.ts"
import { CallbackCall } from "./CallbackCall.ts"
import { checkWaitOption } from "./holding.ts"
import { type LibraryCall, LibraryWait } from "./LibraryWait.ts"

/**
 * The `run` of `withCallback`. TypeScript types `call` first, and may not know the block by then:
 * `run` then fits any callback, and the result is taken to be the block's.
 */
type CallbackOf<Block> = Block extends (...args: infer Args) => infer Returned
  ? (...args: Args) => Promise<Resolved<Returned>>
  : (...args: unknown[]) => Promise<never>

/** What the library gives, or what the block does while that is not known. */
type ValueOf<Result, Returned> = [Awaited<Result>] extends [never] ? Resolved<Returned> : Awaited<Result>

/** The named arguments of `withCallback`. */
export interface WithCallbackOptions<T> {
  /**
   * Whether a cancelled caller waits for a library that has not called back yet. By default it does inside
   * the block of another `withCallback` or `withResource`. Pass true where it goes on to use the same connection.
   */
  readonly waitOnCancellation?: boolean | undefined
  /**
   * Takes the library's value in place of a caller that has been cancelled. It may be `async` but cannot
   * suspend. Its failure goes to the coroutine's exception handler.
   */
  readonly onCancellation?: ((value: T) => unknown) | undefined
}

/**
 * Calls a library that takes an async callback, with `block` as that callback, and returns what the
 * library gives. `run` starts the block as a child, in the async context in which it is called, and
 * returns a promise of its result. The block gets `run`'s arguments, whose types it has to state.
 *
 * On cancellation that promise rejects, `signal` aborts, and the caller waits for the library to finish.
 * If the block had finished, the caller still gets the library's value. If the library has not called
 * back yet, the block never runs, and `waitOnCancellation` says whether the caller waits.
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
  call: (run: CallbackOf<Known>, signal: AbortSignal) => Result,
  block: Known & ((...args: Args) => Returned),
): Awaiting<Returned, ValueOf<Result, Returned>>
export function withCallback<Known, Args extends unknown[], Returned, Result>(
  call: (run: CallbackOf<Known>, signal: AbortSignal) => Result,
  options: WithCallbackOptions<NoInfer<ValueOf<Result, Returned>>>,
  block: Known & ((...args: Args) => Returned),
): Awaiting<Returned, ValueOf<Result, Returned>>
/** For a library's own function as `call`, whose second parameter is optional and is no signal. */
export function withCallback<Known, Args extends unknown[], Returned, Result>(
  call: (run: CallbackOf<Known>) => Result,
  block: Known & ((...args: Args) => Returned),
): Awaiting<Returned, [Awaited<Result>] extends [never] ? Resolved<Returned> : Awaited<Result>>
export function withCallback(call: LibraryCall, second: unknown, third?: unknown): Suspend<unknown> {
  const caller = "withCallback"
  const block = (third ?? second) as (...args: unknown[]) => unknown
  const options = (third === undefined ? {} : second) as WithCallbackOptions<unknown>
  checkPlainCallback(caller, "call", call)
  checkOptions(caller, options, ["waitOnCancellation", "onCancellation"])
  checkFunction(caller, "block", block)
  const { waitOnCancellation, onCancellation } = options
  checkWaitOption(caller, waitOnCancellation)
  if (onCancellation !== undefined) checkPlainCallback(caller, "onCancellation", onCancellation)
  return mustRun(caller, new CallbackCall(new LibraryWait(call, block, waitOnCancellation), onCancellation))
}

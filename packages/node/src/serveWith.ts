import type { Input as DurationInput } from "effect/Duration"
import {
  async,
  awaitCancellation,
  NonCancellable,
  supervisorScope,
  type Suspend,
  withContext,
  withResource,
  withTimeoutOrNull,
} from "@korou/core"
import { awaitReturned, currentFrame, LEFT_BEHIND_MILLIS, mustRun, Serving } from "@korou/core/kernel"
import { badArgument, checkOptions, checkPlainCallback } from "@korou/core/utilities"
import { readDrainTimeout } from "./internal/http/runServer.ts"
import { promiseCall } from "./internal/PromisedCall.ts"
import { withinServing } from "./internal/servings.ts"
import type { runServed } from "./runServed.ts"

/** The named arguments of `serveWith`. `Intake` is what `start` returned. */
export interface ServeWithOptions<Intake> {
  /**
   * Stops the library from making new calls. It may suspend or return a promise, which may wait for the
   * calls in flight. `signal` aborts once those have been cancelled at `drainTimeout` and have cleaned up.
   */
  readonly stop: (intake: Intake, signal: AbortSignal) => unknown
  /** How long calls in flight may go on once shutdown begins. 10 seconds by default. */
  readonly drainTimeout?: DurationInput | undefined
}

/**
 * Serves a library that calls `async` handlers, such as a queue's worker or an RPC server, until the caller
 * is cancelled. `start` sets the library up, and its handlers call `run`, which works as `runServed` does.
 * One call's failure rejects its own promise, and touches no other.
 *
 * On cancellation it calls `stop`, lets the calls in flight finish, cancels those that outlast
 * `drainTimeout`, and waits for their cleanup. Then it throws the cancellation, or the failure of `stop`.
 *
 * ```ts
 * yield* serveWith((run) => new Worker("ship", (job) => run(() => ship(job.data))), {
 *   stop: (worker) => worker.close(),
 * })
 * ```
 */
export function serveWith<Started>(
  start: (run: typeof runServed) => Started,
  options: ServeWithOptions<Awaited<Started>>,
): Suspend<never> {
  checkPlainCallback("serveWith", "start", start)
  checkOptions("serveWith", options, ["stop", "drainTimeout"])
  const { stop, drainTimeout } = options
  if (typeof stop !== "function")
    throw badArgument(
      "serveWith",
      "stop",
      "a function that stops new calls, such as (server) => server.close()",
      stop,
    )
  const drainMillis = readDrainTimeout("serveWith", drainTimeout)
  return mustRun("serveWith", serveCalls(start, stop as ServeWithOptions<unknown>["stop"], drainMillis))
}

function* serveCalls(
  start: (run: typeof runServed) => unknown,
  stop: ServeWithOptions<unknown>["stop"],
  drainMillis: number,
): Suspend<never> {
  const serving = new Serving(currentFrame("serveWith").environment)
  const run = ((...args: unknown[]) => promiseCall("run", serving, args)) as typeof runServed
  try {
    return yield* withResource(
      () => withinServing(serving, () => start(run)),
      (intake) => drain(serving, drainMillis, (signal) => stop(intake, signal)),
      awaitCancellation,
    )
  } finally {
    // A `start` that failed or is still running has nothing to stop, but may have made calls.
    if (serving.stopping.isActive)
      yield* withContext(NonCancellable, () => drain(serving, drainMillis, () => {}))
  }
}

function drain(serving: Serving, millis: number, stop: (signal: AbortSignal) => unknown): Suspend<void> {
  return supervisorScope(function* () {
    const cutShort = new AbortController()
    const stopped = async("UNDISPATCHED", () => awaitReturned(stop(cutShort.signal)))
    serving.stopping.complete()
    const inTime = yield* withTimeoutOrNull(millis, function* () {
      yield* stopped.join()
      yield* serving.finishCalls()
    })
    if (inTime === null) {
      serving.cancelCalls()
      yield* serving.calls.join()
      cutShort.abort()
      yield* withTimeoutOrNull(LEFT_BEHIND_MILLIS, () => stopped.join())
    }
    yield* serving.awaitLeftBehind()
    if (stopped.isCompleted) yield* stopped.await()
    else stopped.cancel("The server's stop did not finish")
  })
}

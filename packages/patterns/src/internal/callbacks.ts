import { addSuppressed, EmptyCoroutineContext, IllegalArgumentException } from "@korou/core"
import { Call, detached, isGenerator, isThenable, pendingOf, reportUncaught } from "@korou/core/internal"

/** Passes on what the callback `name` returned, unless that is a suspending call that nobody would run. */
export function unsuspended<T>(caller: string, name: string, returned: T): T {
  if (!(returned instanceof Call) && !isGenerator(returned)) return returned
  throw cannotSuspend(caller, name)
}

/** The same for a result that is dropped, where an Effect would be lost too. A promise is already running. */
export function checkNothingToRun(caller: string, name: string, returned: unknown): void {
  if (!isThenable(returned) && pendingOf(returned) !== undefined) throw cannotSuspend(caller, name)
}

function cannotSuspend(caller: string, name: string): IllegalArgumentException {
  return new IllegalArgumentException(
    `${caller}: ${name} cannot suspend, but it returned a suspending call or an Effect. Run that with \`yield*\` in a coroutine.`,
  )
}

/** Runs callbacks so that one which throws does not keep the others from running. */
export class Callbacks {
  private failures: unknown[] = []

  /** Runs `callback` outside the running coroutine, and keeps its failure. */
  run(caller: string, name: string, callback: () => unknown): void {
    try {
      checkNothingToRun(caller, name, detached(callback, undefined))
    } catch (failure) {
      this.failures.push(failure)
    }
  }

  /** Throws the first failure since the last call, with the later ones suppressed. */
  rethrow(): void {
    if (this.failures.length === 0) return
    const [first, ...later] = this.failures
    this.failures = []
    for (const failure of later) {
      if (!addSuppressed(first, failure)) reportUncaught(EmptyCoroutineContext, failure)
    }
    throw first
  }
}

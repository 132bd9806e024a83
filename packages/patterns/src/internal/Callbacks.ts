import { addSuppressed, EmptyCoroutineContext } from "@korou/core"
import { detached, reportUncaught } from "@korou/core/kernel"
import { refuseDroppedWork } from "@korou/core/utilities"

/** Runs callbacks so that one which throws does not keep the others from running. */
export class Callbacks {
  private failures: unknown[] = []

  /** Runs `callback` outside the running coroutine, and keeps its failure. */
  run(caller: string, name: string, callback: () => unknown): void {
    try {
      refuseDroppedWork(caller, name, detached(callback, undefined))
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

import { UnsupportedOperationException } from "./exceptions.ts"
import { JobNode } from "./internal/JobNode.ts"
import type { Job } from "./Job.ts"

class NonCancellableJob extends JobNode<never> {
  get kind(): string {
    return "NonCancellable"
  }

  override join(): never {
    throw new UnsupportedOperationException("NonCancellable never completes, so it cannot be joined.")
  }

  override onJoin(): never {
    return this.join()
  }

  override cancelWith(): boolean {
    return false
  }

  override addListener(): void {}

  override toString(): string {
    return this.kind
  }

  override adopt(): void {}
}

/**
 * A job that is always active, for cleanup that has to suspend. Use it with `withContext` only: in
 * `launch` it cuts the child off from its parent.
 *
 * ```ts
 * try { yield* work() } finally { yield* withContext(NonCancellable, () => connection.close()) }
 * ```
 */
export const NonCancellable: Job = new NonCancellableJob().attach(undefined, true)

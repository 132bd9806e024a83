import { UnsupportedOperationException } from "../support/exceptions.ts"
import { JobNode } from "./JobNode.ts"
import type { Job } from "./Job.ts"
import { role } from "./Role.ts"

class NonCancellableJob extends JobNode<never> {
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
export const NonCancellable: Job = new NonCancellableJob(role("NonCancellable", "kept")).attach(
  undefined,
  true,
)

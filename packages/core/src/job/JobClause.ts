import type { DisposableHandle } from "./Job.ts"
import type { Awaitable } from "../suspension/Suspend.ts"
import { Clause, type Selection } from "../suspension/Clause.ts"
import { currentFrame } from "../support/running.ts"
import { resultFor } from "./joining.ts"
import type { JobNode } from "./JobNode.ts"
import type { WaitDescription } from "../suspension/Wait.ts"

/** `job.onJoin` and `deferred.onAwait`. */
export class JobClause<R> extends Clause<R, void> {
  private readonly job: JobNode
  private readonly takesResult: boolean
  private readonly block: (value?: unknown) => Awaitable<R>

  constructor(job: JobNode, takesResult: boolean, block: (value?: unknown) => Awaitable<R>) {
    super()
    this.job = job
    this.takesResult = takesResult
    this.block = block
  }

  get subject(): object {
    return this.job
  }

  override prepare(): boolean {
    return this.job.start() && this.job.isCompleted
  }

  register(selection: Selection): DisposableHandle {
    return this.job.whenCompleted(() => selection.choose(this, undefined))
  }

  runBlock(): Awaitable<R> {
    const block = this.block
    return this.takesResult ? block(resultFor(currentFrame("onAwait"), this.job)) : block()
  }

  describe(): WaitDescription {
    return { text: `to ${this.takesResult ? "await" : "join"} ${this.job.label}`, blockers: [this.job] }
  }
}

import type { Awaitable } from "../Suspend.ts"
import { Clause, type Selection } from "./Clause.ts"
import type { JobNode } from "./JobNode.ts"
import type { JobListener } from "./JobState.ts"
import type { WaitDescription } from "./Wait.ts"

/** `job.onJoin` and `deferred.onAwait`. */
export class JobClause<R> extends Clause<R> implements JobListener {
  before: JobListener | undefined = undefined
  after: JobListener | undefined = undefined
  private selection: Selection | undefined = undefined
  private readonly job: JobNode
  private readonly takesResult: boolean
  private readonly block: (value?: unknown) => Awaitable<R>

  constructor(job: JobNode, takesResult: boolean, block: (value?: unknown) => Awaitable<R>) {
    super()
    this.job = job
    this.takesResult = takesResult
    this.block = block
  }

  register(selection: Selection): void {
    this.selection = selection
    this.job.start()
    if (this.job.isCompleted) this.jobCompleted()
    else this.job.addListener(this)
  }

  unregister(): void {
    this.job.removeListener(this)
  }

  jobCompleted(): void {
    if (this.selection?.isWaiting === true) this.selection.choose(this)
  }

  runBlock(): Awaitable<R> {
    const block = this.block
    return this.takesResult ? block(this.job.getCompleted()) : block()
  }

  describe(): WaitDescription {
    return { text: `to ${this.takesResult ? "await" : "join"} ${this.job.label}`, blockers: [this.job] }
  }
}

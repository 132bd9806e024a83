// A promise cannot be stopped. When its cancelled caller goes on without it, what is still to be done
// runs in a coroutine of its own: dumps show that, its failure is reported, and a shutdown waits for it.
import type { JobNode } from "../job/JobNode.ts"
import { jobCancellation } from "../support/cancellation.ts"
import { PromiseWait } from "../suspension/PromiseWait.ts"
import type { Suspend } from "../suspension/Suspend.ts"
import { PENDING, RESUME_PROMPTLY, RESUME_THROWING, type Wait } from "../suspension/Wait.ts"
import type { Coroutine } from "./Coroutine.ts"
import { LaunchedCoroutine, STANDALONE } from "./LaunchedCoroutine.ts"

/** How long a shutdown waits for work that was left behind. */
export const LEFT_BEHIND_MILLIS = 5000

/** All unfinished work that was left behind, oldest first. */
export const leftBehind: Set<LeftBehind> = /* @__PURE__ */ new Set()

/** The same, under every job that enclosed its caller, with the id of the child of that job that it came through. */
const byJob = /* @__PURE__ */ new WeakMap<JobNode, Map<LeftBehind, number>>()

let unsettled: FinalizationRegistry<WeakRef<Wait<unknown>>> | undefined

/** The coroutine of work that was left behind. It has its caller's context, and no parent. */
export class LeftBehind extends LaunchedCoroutine {
  /** Whether it is the user's own code that runs on, which may still use whatever its caller held. */
  readonly isUsersCode: boolean
  private readonly title: string
  private readonly callers: Array<readonly [job: JobNode, through: number]> = []

  constructor(caller: Coroutine, what: string, block: () => unknown, isUsersCode: boolean) {
    super(STANDALONE, caller.environment, block)
    this.isUsersCode = isUsersCode
    this.title = `${what} left behind by ${caller.host.label}`
    let through = this.id
    for (let job = caller.job as JobNode | undefined; job !== undefined; job = job.enclosing) {
      this.callers.push([job, through])
      if (job instanceof LeftBehind) this.callers.push(...job.callers)
      through = job.id
    }
    for (const [job, id] of this.callers) byJob.set(job, (byJob.get(job) ?? new Map()).set(this, id))
    leftBehind.add(this)
  }

  override get label(): string {
    return `${this.title}, as #${this.id}`
  }

  protected override onSealed(): void {
    leftBehind.delete(this)
    for (const [job] of this.callers) byJob.get(job)?.delete(this)
  }
}

/** Runs `block` as work that the cancelled `caller` goes on without. `what` names it in dumps. It starts on this stack. */
export function leaveBehind(
  caller: Coroutine,
  what: string,
  block: () => unknown,
  isUsersCode = false,
): LeftBehind {
  return caller.asyncScope.runInAsyncScope(
    () => new LeftBehind(caller, what, block, isUsersCode).attach(undefined, true).launch("UNDISPATCHED"),
    undefined,
    undefined,
  )
}

/** The oldest unfinished work that was left behind in `job` or below it. With `since`, a job id, only the user's code since then. */
export function leftBehindIn(job: JobNode, since?: number): LeftBehind | undefined {
  if (leftBehind.size === 0) return undefined
  for (const [work, through] of byJob.get(job) ?? [])
    if (since === undefined || (work.isUsersCode && through > since)) return work
  return undefined
}

/** Waits until `leftBehindIn` finds nothing more. */
export function* joinLeftBehind(job: JobNode, since?: number): Suspend<void> {
  for (let work = leftBehindIn(job, since); work !== undefined; work = leftBehindIn(job, since))
    yield* work.join()
}

/** How work that was left behind waits for its promise. It ends if the promise is collected without having settled. */
export class LateWait<T> extends PromiseWait<T> {
  protected override begin(frame: Coroutine): typeof PENDING {
    super.begin(frame)
    if (typeof FinalizationRegistry === "function") {
      unsettled ??= new FinalizationRegistry(giveUp)
      unsettled.register(this.promise as object, new WeakRef(this))
    }
    this.promise = undefined
    return PENDING
  }

  /** Not through the dispatcher, which may be that of a test that has ended. */
  protected override deliver(failed: boolean, outcome: unknown): void {
    this.settleQuietly(failed ? RESUME_THROWING : RESUME_PROMPTLY, outcome)
    this.frame.run()
  }
}

function giveUp(reference: WeakRef<Wait<unknown>>): void {
  const wait = reference.deref()
  if (wait?.isWaiting === true) wait.frame.cancelWith(jobCancellation("Its promise can never settle"))
}

import {
  awaitCancellation,
  CancellationException,
  type CoroutineScope,
  IllegalStateException,
  type Suspend,
  TimeoutCancellationException,
} from "@korou/core"
import { awaitReturned, Coroutine, jobCancellation, type JobNode, type Timer } from "@korou/core/kernel"
import { LinkedList } from "@korou/core/utilities"
import type { EntityWork } from "../calling/ClusterElement.ts"
import { entityLabel, MailboxFullException, unavailable } from "../exceptions.ts"
import { Backoff } from "./Backoff.ts"
import type { EntityHost } from "./EntityHost.ts"
import type { IncomingCall } from "./IncomingCall.ts"
import { checkMethods } from "./methods.ts"

const MAILBOX_CAPACITY = 4096

/** One entity while it is on this runner: its mailbox, and its coroutine through every restart. */
export class Activation implements EntityWork {
  readonly callId = undefined
  readonly host: EntityHost
  readonly label: string
  private readonly id: string
  /** Calls that wait for their turn, and flows that wait for the block to return. */
  private readonly mailbox = new LinkedList<IncomingCall>()
  private waiting = 0
  /** The calls and flows that have not ended, waiting or not. */
  private users = 0
  private turn: IncomingCall | undefined = undefined
  private coroutine: Coroutine | undefined = undefined
  /** Unset until the block has returned. */
  private methods: object | undefined = undefined
  private hasWorked = false
  private startedAt = 0
  private lastUsedAt = 0
  private idleTimer: Timer | undefined = undefined
  private restartTimer: Timer | undefined = undefined
  private backoff: Backoff | undefined = undefined
  private isRetiring = false
  private isAdvancing = false

  constructor(host: EntityHost, id: string) {
    this.host = host
    this.id = id
    this.label = entityLabel(host.definition.name, id)
  }

  get activation(): this {
    return this
  }

  get isAlive(): boolean {
    return this.coroutine !== undefined
  }

  accept(call: IncomingCall): void {
    this.users++
    const running = call.isFlow && this.methods !== undefined && this.coroutine?.isActive === true
    if (running) return call.start(this.coroutine as Coroutine, this.methods as object)
    const refusal = this.refusalOf(call)
    if (refusal !== undefined) return call.fail(refusal)
    this.mailbox.append(call)
    this.waiting++
    this.advance()
  }

  /** Forgets a call that has ended. */
  release(call: IncomingCall): void {
    if (this.turn === call) this.turn = undefined
    else if (call.before !== undefined || this.mailbox.first === call) this.take(call)
    if (--this.users === 0) {
      this.lastUsedAt = this.host.runner.now
      if (this.host.job.isActive) this.idleTimer ??= this.checkIdleAfter(this.idleMillis)
    }
    this.advance()
  }

  /** Ends it on this runner. Its coroutine, if any, has completed. */
  dismiss(): void {
    for (const call of this.mailbox.toArray()) call.redirect()
    for (const timer of [this.idleTimer, this.restartTimer]) timer?.owner?.drop(timer)
    this.host.activations.delete(this.id)
  }

  waitersOf(frame: Coroutine): readonly string[] {
    if (this.methods !== undefined || !this.isAwaitedByBlock(frame)) return []
    return [...(this.mailbox.first?.waiters ?? []), this.label]
  }

  private get idleMillis(): number {
    return this.host.definition.idleMillis ?? this.host.runner.settings.idleMillis
  }

  private refusalOf({ waiters }: IncomingCall): Error | undefined {
    const { label } = this
    if (waiters.includes(label)) {
      const cycle = [...waiters.slice(waiters.indexOf(label)), label].join(" -> ")
      return new IllegalStateException(
        `${label} called itself, and would wait for its own turn for ever: ${cycle}. Call the function directly, or from a coroutine launched in the entity's scope.`,
      )
    }
    if (this.waiting < MAILBOX_CAPACITY) return undefined
    return new MailboxFullException(
      `${label} already has ${MAILBOX_CAPACITY} calls waiting, which is the most that its mailbox holds. Call it less often, or spread the work over more ids.`,
    )
  }

  /** Whether the block waits for `frame`, as it does for its own scopes and not for what it has launched. */
  private isAwaitedByBlock(frame: Coroutine): boolean {
    for (
      let job: JobNode | undefined = frame;
      job !== undefined;
      job = job.parentJob as JobNode | undefined
    ) {
      if (job instanceof Coroutine && job.host === this.coroutine) return true
      if (job.parentJob === this.coroutine) return false
    }
    return false
  }

  private take(call: IncomingCall): void {
    this.mailbox.remove(call)
    this.waiting--
  }

  /** Does whatever the mailbox is waiting for. A call that ends meanwhile comes back here, hence the flag. */
  private advance(): void {
    if (this.isAdvancing) return
    this.isAdvancing = true
    while (this.mailbox.first !== undefined && this.step(this.mailbox.first));
    this.isAdvancing = false
  }

  private step(next: IncomingCall): boolean {
    if (!this.host.admits(next.isUrgent)) {
      next.redirect()
    } else if (this.coroutine === undefined && this.restartTimer === undefined) {
      this.start()
    } else if (this.methods !== undefined && this.coroutine?.isActive === true && this.turn === undefined) {
      this.take(next)
      this.turn = next
      next.start(this.coroutine, this.methods)
    } else {
      return false
    }
    return true
  }

  private start(): void {
    const { runner, job } = this.host
    const coroutine = runner.create(this.label, job, this, (scope: CoroutineScope) => this.live(scope))
    this.coroutine = coroutine
    this.startedAt = runner.now
    coroutine.whenCompleted(() => this.onCompleted(coroutine.outcome))
    coroutine.launch("DEFAULT")
  }

  private *live(scope: CoroutineScope): Suspend<void> {
    // The process may have stalled while this waited for the dispatcher.
    if (!this.host.mayRun) return this.retire("has lost its lease")
    const methods: unknown = yield* awaitReturned(this.host.definition.block(this.id, scope))
    checkMethods(this.label, methods)
    scope.ensureActive()
    this.hasWorked = true
    this.begin(methods)
    yield* awaitCancellation()
  }

  private begin(methods: object): void {
    for (const call of this.mailbox.toArray()) {
      if (!call.isFlow) continue
      this.take(call)
      call.start(this.coroutine as Coroutine, methods)
    }
    this.methods = methods
    this.advance()
  }

  private onCompleted(cause: unknown): void {
    const { host, label, isRetiring } = this
    const isCancellation = cause instanceof CancellationException
    const wasStopped = isRetiring || !host.job.isActive || (isCancellation && this.methods !== undefined)
    // Whoever waited for a block that threw gets its error.
    const told = wasStopped || this.methods !== undefined ? [] : this.mailbox.toArray()
    const isSilent = isCancellation && (wasStopped || !(cause instanceof TimeoutCancellationException))
    if (told.length === 0 && !isSilent) host.runner.report(label, cause)
    for (const call of told)
      call.fail(isCancellation ? unavailable(label, "its block was cancelled.", cause) : cause)
    this.coroutine = this.methods = undefined
    this.isRetiring = false
    if (!wasStopped && this.hasWorked) this.restartLater()
    else if (this.users === 0) this.dismiss()
    this.advance()
  }

  private restartLater(): void {
    const { runner } = this.host
    const pause = (this.backoff ??= new Backoff()).next(runner.now - this.startedAt)
    this.restartTimer = runner.schedule(pause, () => {
      this.restartTimer = undefined
      if (this.host.job.isActive) this.start()
    })
  }

  // One timer is checked and set again, which costs a busy entity less than a new one for each call.
  private checkIdleAfter(millis: number): Timer {
    return this.host.runner.schedule(millis, () => {
      this.idleTimer = undefined
      if (this.users > 0) return
      const left = this.lastUsedAt + this.idleMillis - this.host.runner.now
      if (left > 0) this.idleTimer = this.checkIdleAfter(Math.ceil(left))
      else if (this.coroutine === undefined) this.dismiss()
      else this.retire("was idle")
    })
  }

  private retire(reason: string): void {
    this.isRetiring = true
    this.coroutine?.cancel(jobCancellation(`${this.label} ${reason}`))
  }
}

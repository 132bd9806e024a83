import { CancellationException, ensureActive, NonCancellable, type Suspend, withContext } from "@korou/core"
import { awaitReturned, jobCancellation, type JobNode, type LaunchedCoroutine } from "@korou/core/kernel"
import { isThenable, type Linked } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { checkResultKind, FlowCredit } from "@korou/remote"
import type { EntityWork } from "../calling/ClusterElement.ts"
import { unavailable } from "../exceptions.ts"
import {
  ELEMENT,
  encode,
  encodeThrow,
  type Invocation,
  type Message,
  MOVED,
  OPENED,
  RETURNED,
  signal,
} from "../wire.ts"
import type { Activation } from "./Activation.ts"
import { findMethod } from "./methods.ts"

export type Reply = (message: Message) => void

/** The entity's side of one call, or of one collection of a flow. */
export class IncomingCall implements EntityWork, Linked<IncomingCall> {
  before: IncomingCall | undefined = undefined
  after: IncomingCall | undefined = undefined
  readonly callId: string
  /** The entities that cannot go on until it has ended, outermost first. */
  readonly waiters: readonly string[]
  readonly credit: FlowCredit | undefined
  readonly activation: Activation
  readonly isUrgent: boolean
  hasEnded = false
  private readonly method: string
  private readonly args: readonly unknown[]
  /** Unset once the caller has gone. */
  private reply: Reply | undefined
  /** Also wants the last reply. */
  private canceller: Reply | undefined = undefined
  private job: LaunchedCoroutine | undefined = undefined
  /** Set when the method has returned and left no child running. */
  private result: Message | undefined = undefined

  constructor(
    activation: Activation,
    invocation: Invocation,
    isFlow: boolean,
    isUrgent: boolean,
    reply: Reply,
  ) {
    const [callId, , method, args, ...waiters] = invocation
    this.activation = activation
    this.isUrgent = isUrgent
    this.callId = callId
    this.method = method
    this.args = args
    this.waiters = waiters
    this.credit = isFlow ? new FlowCredit() : undefined
    this.reply = reply
  }

  get isFlow(): boolean {
    return this.credit !== undefined
  }

  get isRunning(): boolean {
    return this.job !== undefined && !this.hasEnded
  }

  waitersOf(): readonly string[] {
    if (this.hasEnded) return []
    return this.isFlow ? this.waiters : [...this.waiters, this.activation.label]
  }

  /** Runs the method as a child of the entity's coroutine. */
  start(entity: JobNode, methods: object): void {
    const { host, label } = this.activation
    const job = (this.job = host.runner.create(label, entity, this, () => this.perform(methods)))
    job.whenCompleted(() => this.onCompleted(job, entity))
    if (this.isFlow) this.reply?.(signal(OPENED))
    job.launch("DEFAULT")
  }

  /** Cancels it. `canceller` gets the outcome once it has cleaned up. */
  cancel(message: string, canceller: Reply | undefined): void {
    this.canceller = canceller
    if (this.job === undefined) this.fail(jobCancellation(message))
    else this.job.cancel(jobCancellation(message))
  }

  abandon(): void {
    if (this.hasEnded) return
    this.reply = undefined
    this.cancel("The caller has gone, or the entity is moving", undefined)
  }

  fail(failure: unknown): void {
    const { host, label } = this.activation
    if (this.reply === undefined && !(failure instanceof CancellationException))
      host.runner.report(label, failure)
    this.end(encodeThrow(failure))
  }

  /** Sends the caller to the entity's next runner. */
  redirect(): void {
    this.end(signal(MOVED))
  }

  private *perform(methods: object): Suspend<Message> {
    const { host, label } = this.activation
    // The process may have stalled while this waited for the dispatcher.
    if (!host.mayRun) return signal(MOVED)
    const returned = findMethod(label, methods, this.method).apply(methods, this.args as unknown[])
    // Nothing can stop an async method, so its turn lasts until it has ended.
    const result: unknown = yield* isThenable(returned)
      ? withContext(NonCancellable, () => awaitReturned(returned))
      : awaitReturned(returned)
    checkResultKind(label, this.method, result, this.isFlow)
    if (this.isFlow) yield* (result as Flow<unknown>).collect((element) => this.emit(element))
    const message = encode(
      RETURNED,
      this.isFlow ? undefined : result,
      () => `${label}: the result of "${this.method}"`,
    )
    if (!this.isFlow && this.job?.childJobs?.first === undefined) this.result = message
    return message
  }

  private emit(element: unknown): Suspend<void> | undefined {
    ensureActive()
    this.reply?.(encode(ELEMENT, element, () => `${this.activation.label}: an element of "${this.method}"`))
    return this.credit?.spend()
  }

  private onCompleted(job: JobNode, entity: JobNode): void {
    const { host, label } = this.activation
    if (!job.isCancelled) return this.end(job.outcome as Message)
    const isCutShort =
      job.outcome instanceof CancellationException && entity.isCancelled && this.canceller === undefined
    if (!isCutShort) this.fail(job.outcome)
    else if (!host.job.isActive) this.redirect()
    else if (!(entity.outcome instanceof CancellationException))
      this.end(
        encodeThrow(
          unavailable(label, "one of its coroutines failed, and it is restarting.", entity.outcome),
        ),
      )
    // A method may cancel its own entity's scope and still answer.
    else this.end(this.result ?? encodeThrow(unavailable(label, "its scope was cancelled.", entity.outcome)))
  }

  private end(last: Message): void {
    const { activation, callId } = this
    this.hasEnded = true
    // A call that was sent again may have come while this one cleaned up.
    if (activation.host.calls.get(callId) === this) activation.host.calls.delete(callId)
    activation.release(this)
    this.reply?.(last)
    this.canceller?.(last)
  }
}

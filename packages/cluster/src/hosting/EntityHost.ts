import { IllegalStateException, type Job, SupervisorJob } from "@korou/core"
import { jobCancellation, type JobNode } from "@korou/core/kernel"
import type { Abandon } from "../calling/Link.ts"
import type { EntityDefinition } from "../definitions.ts"
import {
  bodyOf,
  CALL,
  CANCEL,
  type Cancellation,
  COLLECT,
  CREDIT,
  type Credit,
  encodeThrow,
  type Invocation,
  kindOf,
  type Message,
  MOVED,
  PROBE,
  RETURNED,
  signal,
} from "../wire.ts"
import { Activation } from "./Activation.ts"
import { IncomingCall, type Reply } from "./IncomingCall.ts"
import type { Runner } from "./Runner.ts"

const nothingToAbandon: Abandon = () => {}

/** What a host may do. */
export interface Tenure {
  /** Whether no other runner can have its entities. */
  holdsLease(): boolean
  /** False once it is about to move. */
  isOpen(): boolean
}

/** The entities of one type that move together: those of a shard, or all of them in a cluster of one process. */
export class EntityHost {
  readonly runner: Runner
  readonly definition: EntityDefinition
  /** The parent of its entities. Cancelling it stops them for good. */
  readonly job: JobNode
  readonly activations: Map<string, Activation> = new Map()
  /** The calls and flows that have not ended, by their id. */
  readonly calls: Map<string, IncomingCall> = new Map()
  private readonly tenure: Tenure

  constructor(runner: Runner, definition: EntityDefinition, tenure: Tenure) {
    this.runner = runner
    this.definition = definition
    this.tenure = tenure
    this.job = SupervisorJob(runner.entities) as Job as JobNode
    // An entity that is waiting out a backoff has no coroutine for the cancellation to reach.
    this.job.whenCompleted(() => this.activations.forEach((activation) => activation.dismiss()))
  }

  /** Whether a method or block may begin now. */
  get mayRun(): boolean {
    return this.job.isActive && this.tenure.holdsLease()
  }

  /** The calls that it should finish before it moves. */
  get methodsUnderWay(): IncomingCall[] {
    return [...this.calls.values()].filter((call) => !call.isFlow && (call.isRunning || call.isUrgent))
  }

  /** The entities that have a coroutine. */
  get living(): Activation[] {
    return [...this.activations.values()].filter((activation) => activation.isAlive)
  }

  /** Whether it takes a call. Until it is stopped it takes an urgent one, for which another moving entity waits. */
  admits(isUrgent: boolean): boolean {
    return this.mayRun && (isUrgent || this.tenure.isOpen())
  }

  receive(request: Message, reply: Reply, isUrgent = false): Abandon {
    let body: unknown
    try {
      body = bodyOf(request)
    } catch (unreadable) {
      reply(encodeThrow(unreadable))
      return nothingToAbandon
    }
    const kind = kindOf(request)
    if (kind === CALL || kind === COLLECT)
      return this.invoke(body as Invocation, kind === COLLECT, isUrgent, reply)
    if (kind === CANCEL) this.cancel(body as Cancellation, reply)
    else if (kind === CREDIT) this.credit(body as Credit, reply)
    else if (kind === PROBE) reply(signal(this.admits(false) ? RETURNED : MOVED))
    else
      reply(
        encodeThrow(new IllegalStateException(`korou/cluster got a request of the unknown kind ${kind}.`)),
      )
    return nothingToAbandon
  }

  private invoke(invocation: Invocation, isFlow: boolean, isUrgent: boolean, reply: Reply): Abandon {
    if (!this.admits(isUrgent)) {
      reply(signal(MOVED))
      return nothingToAbandon
    }
    const [, entityId] = invocation
    let activation = this.activations.get(entityId)
    if (activation === undefined)
      this.activations.set(entityId, (activation = new Activation(this, entityId)))
    const call = new IncomingCall(activation, invocation, isFlow, isUrgent, reply)
    this.calls.set(call.callId, call)
    activation.accept(call)
    return () => call.abandon()
  }

  private cancel([callId, message]: Cancellation, reply: Reply): void {
    const call = this.calls.get(callId)
    if (call === undefined) reply(encodeThrow(jobCancellation(message)))
    else call.cancel(message, reply)
  }

  private credit([callId, collected]: Credit, reply: Reply): void {
    this.calls.get(callId)?.credit?.acknowledge(collected)
    reply(signal(RETURNED))
  }
}

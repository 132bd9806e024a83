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

/** The entities of one type that move together: those of a shard, or all of them in a cluster of one process. */
export class EntityHost {
  readonly runner: Runner
  readonly definition: EntityDefinition
  /** The parent of its entities. Cancelling it stops them for good. */
  readonly job: JobNode
  readonly activations: Map<string, Activation> = new Map()
  /** The calls and flows that have not ended, by their id. */
  readonly calls: Map<string, IncomingCall> = new Map()
  private readonly isOwner: () => boolean

  constructor(runner: Runner, definition: EntityDefinition, isOwner: () => boolean) {
    this.runner = runner
    this.definition = definition
    this.isOwner = isOwner
    this.job = SupervisorJob(runner.entities) as Job as JobNode
    // An entity that is waiting out a backoff has no coroutine for the cancellation to reach.
    this.job.whenCompleted(() => this.activations.forEach((activation) => activation.dismiss()))
  }

  /** Whether it may begin a call now. */
  get isServing(): boolean {
    return this.job.isActive && this.isOwner()
  }

  /** Whether a method is running, other than a flow. */
  get isBusy(): boolean {
    for (const call of this.calls.values()) if (call.isRunning && !call.isFlow) return true
    return false
  }

  receive(request: Message, reply: Reply): Abandon {
    let body: unknown
    try {
      body = bodyOf(request)
    } catch (unreadable) {
      reply(encodeThrow(unreadable))
      return nothingToAbandon
    }
    const kind = kindOf(request)
    if (kind === CALL || kind === COLLECT) return this.invoke(body as Invocation, kind === COLLECT, reply)
    if (kind === CANCEL) this.cancel(body as Cancellation, reply)
    else if (kind === CREDIT) this.credit(body as Credit, reply)
    else if (kind === PROBE) reply(signal(this.isServing ? RETURNED : MOVED))
    else
      reply(
        encodeThrow(new IllegalStateException(`korou/cluster got a request of the unknown kind ${kind}.`)),
      )
    return nothingToAbandon
  }

  private invoke(invocation: Invocation, isFlow: boolean, reply: Reply): Abandon {
    if (!this.isServing) {
      reply(signal(MOVED))
      return nothingToAbandon
    }
    const [, entityId] = invocation
    let activation = this.activations.get(entityId)
    if (activation === undefined)
      this.activations.set(entityId, (activation = new Activation(this, entityId)))
    const call = new IncomingCall(activation, invocation, isFlow, reply)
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

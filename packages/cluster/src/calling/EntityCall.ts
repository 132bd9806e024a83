import { randomUUID } from "node:crypto"
import { IllegalStateException } from "@korou/core"
import { type Coroutine, jobCancellation } from "@korou/core/kernel"
import { canClone, RemoteCall } from "@korou/remote"
import { copyAsBody } from "../bodies.ts"
import { entityLabel, unavailable } from "../exceptions.ts"
import type { Activation } from "../hosting/Activation.ts"
import {
  bodyOf,
  CALL,
  CANCEL,
  type Cancellation,
  COLLECT,
  CREDIT,
  type Credit,
  ELEMENT,
  encode,
  type Invocation,
  kindOf,
  type Message,
  OPENED,
  RETURNED,
  thrownBy,
} from "../wire.ts"
import { ClusterElement } from "./ClusterElement.ts"
import type { Abandon, Link, Sender } from "./Link.ts"

const LONGEST_REASON = 1000

/** The caller's side of one `run`, or of one collection of a `flow`. */
export class EntityCall extends RemoteCall implements Sender {
  readonly type: string
  readonly entityId: string
  origin: Activation | undefined = undefined
  private readonly id = randomUUID()
  private readonly method: string
  private readonly args: unknown[]
  private readonly isFlow: boolean
  private link: Link | undefined = undefined
  private abandon: Abandon | undefined = undefined
  private isStopping = false

  constructor(type: string, entityId: string, method: string, args: unknown[], isFlow: boolean) {
    super(isFlow)
    this.type = type
    this.entityId = entityId
    this.method = method
    this.args = args
    this.isFlow = isFlow
  }

  get caller(): string {
    return this.isFlow ? "An entity's flow" : "An entity's run"
  }

  describe(): string {
    return `for "${this.method}" of ${this.label}`
  }

  onReply(reply: Message): void {
    try {
      const kind = kindOf(reply)
      if (kind === ELEMENT) this.receive(bodyOf(reply))
      else if (kind === RETURNED) this.settle(false, bodyOf(reply))
      else if (kind !== OPENED) this.settle(true, thrownBy(reply))
    } catch (unreadable) {
      this.giveUp(unreadable)
    }
  }

  onLost(reason: string, cause?: unknown): void {
    // Whoever was cancelled has stopped caring where the entity is.
    this.giveUp(this.isStopping ? jobCancellation(reason) : unavailable(this.label, reason, cause))
  }

  protected submit(frame: Coroutine): void {
    const element = ClusterElement.of(frame.environment)
    if (element === undefined) {
      throw new IllegalStateException(
        `${this.label} was called outside withCluster. Put the call, or whatever launches it, inside \`withCluster({ host: [...] }, function* () { ... })\`.`,
      )
    }
    const { work } = element
    const waiters = work?.waitersOf(frame) ?? []
    if (waiters.length > 0 || work?.activation.host.job.isCancelled === true) this.origin = work?.activation
    const body: Invocation = [this.id, this.entityId, this.method, this.args, ...waiters]
    const request = encode(this.isFlow ? COLLECT : CALL, body, () => this.describeArguments())
    this.link = element.link
    this.abandon = element.link.send(request, this)
  }

  protected requestCancellation(message: string): void {
    this.isStopping = true
    // Its reply is the call's outcome, once that has cleaned up. The call itself may still be on its way.
    this.steer(CANCEL, [this.id, message.slice(0, LONGEST_REASON)], (reply) => {
      this.onReply(reply)
      this.abandon?.()
    })
  }

  protected acknowledge(collected: number): void {
    this.steer(CREDIT, [this.id, collected], () => {})
  }

  private get label(): string {
    return entityLabel(this.type, this.entityId)
  }

  private steer(kind: number, body: Cancellation | Credit, onReply: Sender["onReply"]): void {
    const { type, entityId } = this
    const request = encode(kind, body, () => this.label)
    this.link?.send(request, {
      type,
      entityId,
      onReply,
      onLost: (reason, cause) => this.onLost(reason, cause),
    })
  }

  private giveUp(failure: unknown): void {
    this.settle(true, failure)
    this.abandon?.()
  }

  private describeArguments(): string {
    const position = this.args.findIndex((argument) => !canClone(argument, copyAsBody)) + 1
    return `${this.label}: ${position === 0 ? "the arguments" : `argument ${position}`} of "${this.method}"`
  }
}

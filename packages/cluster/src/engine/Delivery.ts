import * as Cause from "effect/Cause"
import { AlreadyProcessingMessage } from "effect/cluster/ClusterError"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Stream from "effect/Stream"
import { detached } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import { type Abandon, type Sender, SHUT_DOWN } from "../calling/Link.ts"
import type { EntityHost } from "../hosting/EntityHost.ts"
import { CALL, COLLECT, hasSequel, kindOf, type Message, MOVED } from "../wire.ts"
import type { Fork } from "./Log.ts"
import { openFlows } from "./openFlows.ts"
import type { Route } from "./Routes.ts"
import { RESEND_MILLIS } from "./tuning.ts"

/** What a delivery needs of its link. */
export interface Courier {
  readonly fork: Fork
  /** What this process hosts of a shard. */
  hostOf(route: Route): EntityHost | undefined
  /** Whether this process is leaving, and no runner is left for the shard. */
  isStranded(route: Route): boolean
  /** The deliveries that have not ended. */
  readonly deliveries: Set<Delivery>
}

type Recipient = Pick<Sender, "origin" | "onReply" | "onLost">

/** One request on its way through the engine, sent again until a runner has answered it. */
export class Delivery {
  readonly route: Route
  readonly request: Message
  readonly startedAt: number = now()
  /** How many of the watchdog's rounds it has lived through. */
  age = 0
  private readonly courier: Courier
  readonly sender: Recipient
  private stopAttempt: Abandon | undefined = undefined
  private last: Message | undefined = undefined

  constructor(courier: Courier, route: Route, request: Message, sender: Recipient) {
    this.courier = courier
    this.route = route
    this.request = request
    this.sender = sender
    courier.deliveries.add(this)
    this.dispatch()
  }

  /** Whether it is a flow that a runner has begun. Its connection then tells if that runner is lost. */
  get isOpenFlow(): boolean {
    return openFlows.has(this.request)
  }

  abandon(): void {
    if (this.courier.deliveries.delete(this)) detached((stop) => stop?.(), this.stopAttempt)
  }

  lose(reason: string, cause?: unknown): void {
    this.abandon()
    this.sender.onLost(reason, cause)
  }

  /** A call to an entity of this very process needs nothing of the engine. */
  private dispatch(): void {
    const { courier, route, request } = this
    const host = kindOf(request) === CALL ? courier.hostOf(route) : undefined
    const isUrgent = this.sender.origin?.host.admits(false) === false
    this.stopAttempt = undefined
    if (host?.admits(isUrgent) === true) {
      const abandon = host.receive(request, (reply) => this.onExit(Exit.succeed(reply)), isUrgent)
      this.stopAttempt ??= abandon
    } else if (courier.isStranded(route)) {
      this.lose(SHUT_DOWN)
    } else {
      this.attempt(this.exchange(), (exit) => this.onExit(exit))
    }
  }

  private exchange(): Effect.Effect<Message | void, unknown> {
    const { route, request } = this
    if (kindOf(request) !== COLLECT) return route.client.Ask(request)
    return Stream.runForEachArray(route.client.Collect(request), (replies) =>
      Effect.sync(() => replies.forEach((reply) => this.onFlowReply(reply))),
    )
  }

  private attempt<A>(effect: Effect.Effect<A, unknown>, then: (exit: Exit.Exit<A, unknown>) => void): void {
    const fiber = this.courier.fork(effect)
    this.stopAttempt = () => fiber.interruptUnsafe()
    fiber.addObserver(then)
  }

  private onFlowReply(reply: Message): void {
    if (!hasSequel(reply)) return void (this.last = reply)
    openFlows.add(this.request)
    this.sender.onReply(reply)
  }

  private onExit(exit: Exit.Exit<Message | void, unknown>): void {
    if (!this.courier.deliveries.has(this)) return
    const last = (exit._tag === "Success" ? exit.value : undefined) ?? this.last
    this.last = undefined
    if (last !== undefined && kindOf(last) !== MOVED) {
      this.courier.deliveries.delete(this)
      this.sender.onReply(last)
    } else if (exit._tag === "Failure" && !isPassing(exit.cause)) {
      this.lose("its runner was lost.", Cause.squash(exit.cause))
    } else if (this.isOpenFlow) {
      this.lose("it is moving to another runner.")
    } else {
      this.attempt(Effect.sleep(RESEND_MILLIS), () => this.courier.deliveries.has(this) && this.dispatch())
    }
  }
}

/** The engine shows a call that a move has cut short as an interruption. And two processes' ids for requests can collide. */
function isPassing(cause: Cause.Cause<unknown>): boolean {
  return Cause.hasInterruptsOnly(cause) || Cause.squash(cause) instanceof AlreadyProcessingMessage
}

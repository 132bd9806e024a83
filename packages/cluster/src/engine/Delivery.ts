import * as Cause from "effect/Cause"
import { AlreadyProcessingMessage } from "effect/cluster/ClusterError"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as Stream from "effect/Stream"
import { detached } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import { type Abandon, type Sender, SHUT_DOWN } from "../calling/Link.ts"
import type { EntityHost } from "../hosting/EntityHost.ts"
import { CALL, COLLECT, hasSequel, kindOf, type Message, MOVED } from "../wire.ts"
import { openFlows } from "./openFlows.ts"
import type { Route } from "./Routes.ts"
import { RESEND_MILLIS } from "./tuning.ts"

/** What a delivery needs of its link. */
export interface Courier {
  readonly fork: <A, E>(effect: Effect.Effect<A, E>) => Fiber<A, E>
  /** Whether a request that was turned away should be given up. */
  readonly isClosing: boolean
  /** What this process hosts, by shard. */
  readonly hosts: ReadonlyMap<string, EntityHost>
  /** The deliveries that have not ended. */
  readonly deliveries: Set<Delivery>
}

/** One request on its way through the engine, sent again until a runner has answered it. */
export class Delivery {
  readonly route: Route
  readonly request: Message
  readonly startedAt: number = now()
  /** How many of the watchdog's rounds it has lived through. */
  age = 0
  private readonly courier: Courier
  private readonly sender: Pick<Sender, "onReply" | "onLost">
  private stopAttempt: Abandon | undefined = undefined
  private last: Message | undefined = undefined

  constructor(courier: Courier, route: Route, request: Message, sender: Pick<Sender, "onReply" | "onLost">) {
    this.courier = courier
    this.route = route
    this.request = request
    this.sender = sender
    courier.deliveries.add(this)
    const host = kindOf(request) === CALL ? courier.hosts.get(route.shard) : undefined
    if (host?.isServing === true) this.handTo(host)
    else this.attempt(this.exchange())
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
  private handTo(host: EntityHost): void {
    const abandon = host.receive(this.request, (reply) => this.onExit(Exit.succeed(reply)))
    this.stopAttempt ??= abandon
  }

  private exchange(): Effect.Effect<Message | void, unknown> {
    const { route, request } = this
    if (kindOf(request) !== COLLECT) return route.client.Ask(request)
    return Stream.runForEachArray(route.client.Collect(request), (replies) =>
      Effect.sync(() => replies.forEach((reply) => this.onFlowReply(reply))),
    )
  }

  private attempt(exchange: Effect.Effect<Message | void, unknown>): void {
    const fiber = detached<typeof exchange, Fiber<Message | void, unknown>>(this.courier.fork, exchange)
    this.stopAttempt = () => fiber.interruptUnsafe()
    fiber.addObserver((exit) => this.onExit(exit))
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
    } else if (this.courier.isClosing) {
      this.lose(SHUT_DOWN)
    } else if (exit._tag === "Failure" && !isPassing(exit.cause)) {
      this.lose("its runner was lost.", Cause.squash(exit.cause))
    } else if (this.isOpenFlow) {
      this.lose("it is moving to another runner.")
    } else {
      this.attempt(Effect.delay(this.exchange(), RESEND_MILLIS))
    }
  }
}

/** The engine shows a call that a move has cut short as an interruption. And two processes' ids for requests can collide. */
function isPassing(cause: Cause.Cause<unknown>): boolean {
  return Cause.hasInterruptsOnly(cause) || Cause.squash(cause) instanceof AlreadyProcessingMessage
}

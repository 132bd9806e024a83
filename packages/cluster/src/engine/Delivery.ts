import * as Cause from "effect/Cause"
import { AlreadyProcessingMessage } from "effect/cluster/ClusterError"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as Stream from "effect/Stream"
import { detached, now } from "@korou/core/internal"
import { type Sender, SHUT_DOWN } from "../calling/Link.ts"
import { COLLECT, hasSequel, kindOf, type Message, MOVED } from "../wire.ts"
import { openFlows } from "./openFlows.ts"
import type { Route } from "./Routes.ts"
import { RESEND_MILLIS } from "./tuning.ts"

/** What a delivery needs of its link. */
export interface Courier {
  readonly fork: <A, E>(effect: Effect.Effect<A, E>) => Fiber<A, E>
  /** Whether a request that was turned away should be given up. */
  readonly isClosing: boolean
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
  private fiber: Fiber<unknown, unknown> | undefined = undefined
  private last: Message | undefined = undefined

  constructor(courier: Courier, route: Route, request: Message, sender: Pick<Sender, "onReply" | "onLost">) {
    this.courier = courier
    this.route = route
    this.request = request
    this.sender = sender
    courier.deliveries.add(this)
    this.attempt(this.exchange())
  }

  /** Whether it is a flow that a runner has begun. Its connection then tells if that runner is lost. */
  get isOpenFlow(): boolean {
    return openFlows.has(this.request)
  }

  abandon(): void {
    if (this.courier.deliveries.delete(this)) detached((fiber) => fiber?.interruptUnsafe(), this.fiber)
  }

  lose(reason: string, cause?: unknown): void {
    this.abandon()
    this.sender.onLost(reason, cause)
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
    this.fiber = fiber
    fiber.addObserver((exit) => this.onExit(exit))
  }

  private onFlowReply(reply: Message): void {
    if (!hasSequel(reply)) return void (this.last = reply)
    openFlows.add(this.request)
    this.sender.onReply(reply)
  }

  private onExit(exit: Exit<Message | void, unknown>): void {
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

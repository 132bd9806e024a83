import type { Socket } from "node:net"
import * as Context from "effect/Context"
import { Scope } from "effect/Scope"
import {
  defaultEnvironment,
  DEFERRED,
  type Environment,
  type Handle,
  jobCancellation,
  LaunchedCoroutine,
  ServedCoroutine,
} from "@korou/core/kernel"
import type { Exchange } from "./Exchange.ts"
import { awaitClose, endWithStatus, socketOf } from "./responses.ts"
import { servingOf } from "../servings.ts"

/** Runs `handle` for one request, and returns what the framework is to get. */
export function startRequest(exchange: Exchange, handle: Handle): Promise<unknown> | undefined {
  const socket = socketOf(exchange.response)
  const serving = servingOf(socket)
  const coroutine = new RequestCoroutine(serving?.environment ?? defaultEnvironment, exchange, socket, handle)
  coroutine.startUnder(serving).watchClient()
  return exchange.promise
}

/** How dumps name the coroutine of a request. The query is left out, as it may hold secrets. */
export function labelOf(
  request: { method?: string | undefined; url?: string | undefined },
  id: number,
): string {
  return `${request.method} ${request.url?.split("?", 1)[0]}#${id}`
}

class RequestCoroutine extends ServedCoroutine {
  private readonly exchange: Exchange
  private readonly socket: Socket | undefined
  private hasAwaitedResponse = false
  private onClose: (() => void) | undefined = undefined

  constructor(environment: Environment, exchange: Exchange, socket: Socket | undefined, handle: Handle) {
    super(environment, handle, exchange.reply)
    this.exchange = exchange
    this.socket = socket
  }

  override get label(): string {
    return labelOf(this.exchange.response.req, this.id)
  }

  /** Has a client that leaves cancel it. Work that goes on after the response has ended no longer depends on the client. */
  watchClient(): void {
    const { response } = this.exchange
    if (this.isCompleted || response.writableEnded) return
    this.exchange.watchDeadline(this)
    // Not assigned straight to the field: V8 would put it in the old generation, and the request would follow.
    const onClose = (): void => {
      if (!response.writableEnded) this.cancelWith(jobCancellation("The client disconnected"))
    }
    this.onClose = onClose
    if (response.socket !== null) response.on("close", onClose)
    else if (this.socket !== undefined) {
      const waiting = pipelinedOn(this.socket).add(onClose)
      this.whenCompleted(() => waiting.delete(onClose))
    }
  }

  override onAnswer(answer: unknown): void {
    this.exchange.onReturn(answer)
  }

  /** What the block has acquired lasts while a later handler, or a stream, still makes the response. */
  protected override startLastChild(): boolean {
    const { exchange, socket, environment } = this
    const { response } = exchange
    if (this.isCancelled || this.hasAwaitedResponse || response.writableEnded || socket?.destroyed === true)
      return super.startLastChild()
    const isEmpty = Context.getUnsafe(environment.services, Scope).state._tag === "Empty"
    if (isEmpty || exchange.isWhole(this.outcome)) return super.startLastChild()
    this.hasAwaitedResponse = true
    exchange.succeed(this.outcome)
    new LaunchedCoroutine(DEFERRED, environment, () => awaitClose(response, socket))
      .attach(this, true)
      .launch("UNDISPATCHED")
    return true
  }

  protected override onCompleted(): void {
    const { exchange, onClose } = this
    if (onClose !== undefined && !exchange.response.writableEnded) exchange.response.off("close", onClose)
    try {
      super.onCompleted()
    } catch (failure) {
      this.reportFailure(failure)
      endWithStatus(exchange.response, 500)
    }
  }

  protected override onSuccess(answer: unknown): void {
    this.exchange.succeed(answer)
  }

  protected onStopped(): void {
    this.giveUp(503)
  }

  protected onFailure(failure: unknown): void {
    const { headersSent, writableEnded } = this.exchange.response
    const isTaken = !writableEnded && this.socket?.destroyed !== true && this.exchange.fail(failure)
    // An error handler can do little about a response that has begun.
    if (!isTaken || headersSent) this.reportFailure(failure)
    if (!isTaken) this.giveUp(500)
  }

  private giveUp(status: 500 | 503): void {
    if (!this.exchange.hasPassedOn) endWithStatus(this.exchange.response, status)
    this.exchange.abandon(this.outcome)
  }
}

const pipelined = new WeakMap<Socket, Set<() => void>>()

/** What to call when `socket` closes. A response that queues behind another is not told of that. */
function pipelinedOn(socket: Socket): Set<() => void> {
  const waiting = pipelined.get(socket) ?? new Set()
  if (!pipelined.has(socket)) {
    pipelined.set(socket, waiting)
    socket.once("close", () => waiting.forEach((onClose) => onClose()))
  }
  return waiting
}

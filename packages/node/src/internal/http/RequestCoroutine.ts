import type { Socket } from "node:net"
import * as Context from "effect/Context"
import { Scope } from "effect/Scope"
import type { CoroutineScope } from "@korou/core"
import { awaitAnswer, REQUEST } from "@korou/http/internal"
import {
  defaultEnvironment,
  DEFERRED,
  type Environment,
  isPlainCancellation,
  jobCancellation,
  LaunchedCoroutine,
  ScopedCoroutine,
} from "@korou/core/kernel"
import type { Exchange } from "./Exchange.ts"
import { awaitClose, endWithStatus, socketOf } from "./responses.ts"
import { servingOf } from "./Serving.ts"

type Handle = (scope: CoroutineScope) => unknown

/**
 * Runs `handle` for one request, and returns what the framework is to get. It starts on this stack,
 * so a handler that never suspends is never queued.
 */
export function startRequest(exchange: Exchange, handle: Handle): Promise<unknown> | undefined {
  const socket = socketOf(exchange.response)
  const serving = servingOf(socket)
  const coroutine = new RequestCoroutine(serving?.environment ?? defaultEnvironment, exchange, socket, handle)
  coroutine.attach(serving?.requests, true)
  coroutine.launch(coroutine.isCancelled ? "DEFAULT" : "UNDISPATCHED").watchClient()
  return exchange.promise
}

/** How dumps name the coroutine of a request. The query is left out, as it may hold secrets. */
export function labelOf(
  request: { method?: string | undefined; url?: string | undefined },
  id: number,
): string {
  return `${request.method} ${request.url?.split("?", 1)[0]}#${id}`
}

class RequestCoroutine extends ScopedCoroutine {
  private readonly exchange: Exchange
  private readonly socket: Socket | undefined
  private hasAwaitedResponse = false
  private onClose: (() => void) | undefined = undefined

  constructor(environment: Environment, exchange: Exchange, socket: Socket | undefined, handle: Handle) {
    super(REQUEST, environment, (scope: CoroutineScope) => awaitAnswer(handle(scope), this, exchange.reply))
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

  onAnswer(answer: unknown): void {
    if (!this.isCancelled) this.exchange.onReturn(answer)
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
    super.onCompleted()
    const { exchange, onClose, outcome } = this
    if (onClose !== undefined && !exchange.response.writableEnded) exchange.response.off("close", onClose)
    if (!this.isCancelled) return exchange.succeed(outcome)
    this.runDetached(() => {
      try {
        if (isPlainCancellation(outcome)) this.giveUp(503)
        else this.answerFailure(outcome)
      } catch (failure) {
        this.reportFailure(failure)
        endWithStatus(exchange.response, 500)
      }
    })
  }

  private answerFailure(failure: unknown): void {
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

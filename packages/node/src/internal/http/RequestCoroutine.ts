import type { ServerResponse } from "node:http"
import type { Socket } from "node:net"
import { CancellationException, IllegalStateException, TimeoutCancellationException } from "@korou/core"
import {
  type AnyBlock,
  defaultEnvironment,
  LaunchedCoroutine,
  role,
  type Environment,
  jobCancellation,
  show,
} from "@korou/core/internal"
import type { AnyResponse } from "../../requestHandler.ts"
import { servingOf } from "./Serving.ts"

/** A request handler's block, as the runtime holds it. */
export type RequestBlock = (request: unknown, response: unknown, scope: unknown) => unknown

interface FastifyReply {
  readonly raw: ServerResponse
  readonly sent: boolean
  send(payload: unknown): unknown
}

/** Node's own response inside `response`. */
export function rawResponseOf(response: AnyResponse): ServerResponse {
  return "raw" in response ? response.raw : response
}

/** Runs `block` for one request. It starts on this stack, so a handler that never suspends is never queued. */
export function startRequest(
  block: RequestBlock,
  request: unknown,
  response: AnyResponse,
  next: unknown,
): void {
  const raw = rawResponseOf(response)
  const { socket } = raw.req
  // The client may have left while earlier middleware ran.
  if (socket.destroyed) return
  const serving = servingOf(socket)
  const coroutine = new RequestCoroutine(
    serving?.environment ?? defaultEnvironment,
    (scope) => {
      const returned = block(request, response, scope)
      // `reply.send()` returns the reply, which would pass for a promise.
      return returned === response ? undefined : returned
    },
    raw,
    raw === response ? undefined : (response as FastifyReply),
    typeof next === "function" ? (next as (error: unknown) => void) : undefined,
  ).attach(serving?.requests, true)
  if (coroutine.isCancelled) return void coroutine.launch("DEFAULT")
  if (coroutine.launch("UNDISPATCHED").isCompleted) return
  if (raw.socket === null) watchPipelined(socket, coroutine)
  else raw.on("close", () => coroutine.onClose())
}

const REQUEST = role("RequestCoroutine", "kept")

/** The coroutine of one request. */
export class RequestCoroutine extends LaunchedCoroutine {
  readonly response: ServerResponse
  private readonly reply: FastifyReply | undefined
  private readonly next: ((error: unknown) => void) | undefined

  constructor(
    environment: Environment,
    block: AnyBlock,
    response: ServerResponse,
    reply: FastifyReply | undefined,
    next: ((error: unknown) => void) | undefined,
  ) {
    super(REQUEST, environment, block)
    this.response = response
    this.reply = reply
    this.next = next
  }

  /** The query is left out, as it may hold secrets. */
  override get label(): string {
    const { method, url } = this.response.req
    return `${method} ${url?.split("?", 1)[0]}#${this.id}`
  }

  /** Work that goes on after the response has ended no longer depends on the client. */
  onClose(): void {
    if (!this.response.writableEnded) this.cancelWith(jobCancellation("The client disconnected"))
  }

  protected override onCompleted(): void {
    super.onCompleted()
    if (!this.isCancelled && this.reply === undefined) return
    this.runDetached(() => {
      try {
        if (this.isCancelled) this.answerFailure(this.outcome)
        else this.sendResult(this.reply as FastifyReply)
      } catch (failure) {
        this.reportFailure(failure)
        endWithStatus(this.response, 500)
      }
    })
  }

  /** Fastify's handlers may return their payload. */
  private sendResult(reply: FastifyReply): void {
    if (this.outcome !== undefined && this.outcome !== reply && !reply.sent) reply.send(this.outcome)
  }

  private answerFailure(cause: unknown): void {
    const { response, reply, next } = this
    if (cause instanceof CancellationException && !(cause instanceof TimeoutCancellationException))
      return endWithStatus(response, 503)
    const canAnswer = !response.headersSent && !response.req.socket.destroyed
    if (canAnswer && reply?.sent === false) return void reply.send(asError(cause))
    if (canAnswer && reply === undefined && next !== undefined) return next(asError(cause))
    this.reportFailure(cause)
    endWithStatus(response, 500)
  }
}

/** Frameworks would take any other thrown value for a payload, or for no error at all. */
function asError(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : new IllegalStateException(`A request handler threw ${show(thrown)}`, { cause: thrown })
}

function endWithStatus(response: ServerResponse, status: 500 | 503): void {
  if (response.writableEnded || response.destroyed) return
  // Ending it normally would pass half a body off as a whole one.
  if (response.headersSent) return void (response.socket ? response.socket.destroySoon() : response.destroy())
  for (const name of response.getHeaderNames()) if (describesBody(name)) response.removeHeader(name)
  const text = status === 500 ? "Internal Server Error" : "Service Unavailable"
  response.writeHead(status, text, { "content-type": "text/plain", "content-length": text.length }).end(text)
}

function describesBody(header: string): boolean {
  return /^(content-(?!security)|transfer-encoding$|etag$|last-modified$|cache-control$|expires$)/.test(
    header,
  )
}

const pipelined = new WeakMap<Socket, Set<RequestCoroutine>>()

/** A response that queues behind another on its connection is not told when that closes. */
function watchPipelined(socket: Socket, coroutine: RequestCoroutine): void {
  const waiting = pipelined.get(socket) ?? new Set()
  if (!pipelined.has(socket)) {
    pipelined.set(socket, waiting)
    socket.once("close", () => waiting.forEach((each) => each.onClose()))
  }
  waiting.add(coroutine)
  coroutine.whenCompleted(() => waiting.delete(coroutine))
}

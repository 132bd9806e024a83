import type { ServerResponse } from "node:http"
import { asCancellation, type JobNode } from "@korou/core/kernel"
import { Exchange } from "./Exchange.ts"

const SENDS: unique symbol = Symbol("korou/sends")

/** What is needed of Fastify's reply. */
export interface FastifyReply {
  readonly raw: ServerResponse
  readonly sent: boolean
  readonly request?: {
    readonly routeOptions?: { readonly handlerTimeout?: number }
    readonly signal?: AbortSignal
  }
  send(payload?: unknown): unknown
  hijack(): unknown
  [SENDS]?: number
}

/** What Fastify has called a function as. */
export type FastifyUse = "handler" | "error handler" | "hook" | "payload hook"

/** Gives Fastify a promise, so that it treats a handler or a hook exactly as an `async` one. */
export class FastifyExchange extends Exchange {
  declare readonly reply: FastifyReply
  readonly use: FastifyUse
  private readonly earlierSends: number
  private readonly outcome: Promise<unknown>
  private resolve!: (answer: unknown) => void
  private reject!: (failure: unknown) => void
  private hasAnswered = false

  constructor(reply: FastifyReply, use: FastifyUse) {
    super(reply.raw, reply)
    this.use = use
    this.earlierSends = countSends(reply)
    this.outcome = new Promise((resolve, reject) => {
      this.resolve = resolve
      this.reject = reject
    })
  }

  override get promise(): Promise<unknown> {
    return this.outcome
  }

  /** At its `handlerTimeout` Fastify answers by itself. What is already making a response is left to finish. */
  override watchDeadline(job: JobNode): void {
    const { request } = this.reply
    if (this.use === "error handler" || this.use === "payload hook") return
    // Without a timeout, reading the signal would make one.
    const signal = request?.routeOptions?.handlerTimeout ? request.signal : undefined
    if (signal === undefined) return
    const onAbort = (): void => {
      // It also aborts once the request's body has been read.
      if (signal.reason?.code !== "FST_ERR_HANDLER_TIMEOUT") return
      this.hasPassedOn = true
      job.cancelWith(asCancellation(signal.reason, "Fastify's handlerTimeout has passed"))
    }
    signal.addEventListener("abort", onAbort)
    job.whenCompleted(() => signal.removeEventListener("abort", onAbort))
  }

  /** A child may be feeding the stream, and could not finish before someone reads it. */
  override onReturn(answer: unknown): void {
    if (isStream(answer)) this.succeed(answer)
  }

  override isWhole(answer: unknown): boolean {
    return (
      (this.use === "handler" || this.use === "error handler") &&
      !this.hasAnswered &&
      answer !== this.reply &&
      !this.hasSent &&
      !this.reply.sent
    )
  }

  /** Answering with the reply makes Fastify wait for a `send` that is under way, and not send again. */
  override succeed(answer: unknown): void {
    // After `done`, a promise that settles would run the next hook a second time.
    if (this.hasPassedOn) return
    this.hasAnswered = true
    this.resolve(answer === undefined && this.hasSent && this.use !== "payload hook" ? this.reply : answer)
  }

  override fail(failure: unknown): boolean {
    if (this.hasPassedOn || this.hasAnswered || this.reply.sent) return false
    this.reject(failure)
    return true
  }

  /** A hook that was cut short has not approved the request, and Fastify goes no further with a hijacked reply. */
  override abandon(cause: unknown): void {
    if (this.hasPassedOn || this.hasAnswered) return
    this.reply.hijack()
    if (this.use === "payload hook") this.reject(cause)
    else this.resolve(undefined)
  }

  private get hasSent(): boolean {
    return this.reply[SENDS] !== this.earlierSends
  }
}

/** `reply.sent` stays false while hooks run or a stream flows, and nothing else says that `send` was called. */
function countSends(reply: FastifyReply): number {
  if (reply[SENDS] !== undefined) return reply[SENDS]
  const { send } = reply
  // Named first, because V8 puts a function that is assigned straight to a property in the old generation.
  const countedSend = (payload?: unknown): unknown => {
    reply[SENDS] = (reply[SENDS] ?? 0) + 1
    return send.call(reply, payload)
  }
  reply.send = countedSend
  return (reply[SENDS] = 0)
}

function isStream(payload: unknown): boolean {
  if (typeof payload !== "object" || payload === null) return false
  return (
    typeof Reflect.get(payload, "pipe") === "function" ||
    typeof Reflect.get(payload, "getReader") === "function" ||
    Reflect.get(payload, Symbol.toStringTag) === "Response"
  )
}

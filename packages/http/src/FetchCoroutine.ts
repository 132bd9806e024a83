import { defaultEnvironment, type Environment, ServedCoroutine, servingFinder } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { extendRequest } from "./waitUntil.ts"

/** A `Request`, or a framework's context that holds one: Hono's, or SvelteKit's and Astro's. */
export type RequestSource =
  | Request
  | { readonly req: { readonly raw: Request } }
  | { readonly request: Request }

/** Runs `handle` in a coroutine for the one request that the host has passed as `parameters`. */
export function answerFetch(parameters: readonly unknown[], handle: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = requestIn(parameters[0])
    const serving = servingFinder.current?.()
    const environment = serving?.environment ?? defaultEnvironment
    new FetchCoroutine(environment, request, handle, { parameters, resolve, reject }).startUnder(serving, [
      request.signal,
    ])
  })
}

/** Node's own request has a signal too, and no `clone`. */
function isRequest(value: unknown): value is Request {
  const request = value as Partial<Request> | undefined
  return typeof request?.clone === "function" && request.signal !== undefined
}

function requestIn(source: unknown): Request {
  // First, because the request of Next's proxy has a `request` that throws.
  if (isRequest(source)) return source
  const holder = source as { req?: { raw?: unknown }; request?: unknown } | undefined
  const request = holder?.req?.raw ?? holder?.request
  if (isRequest(request)) return request
  throw badArgument(
    "fetchHandler",
    "the handler's first argument",
    "a Request or Hono's context (node:http, Express and Fastify need requestHandler)",
    source,
  )
}

interface Caller {
  readonly parameters: readonly unknown[]
  resolve(answer: unknown): void
  reject(failure: unknown): void
}

/** A request's signal follows its source only weakly, so one that is collected would never cancel its coroutine. */
const unfinished = /* @__PURE__ */ new Set<FetchCoroutine>()

class FetchCoroutine extends ServedCoroutine {
  private readonly request: Request
  /** Until it has been answered. */
  private caller: Caller | undefined

  constructor(environment: Environment, request: Request, handle: () => unknown, caller: Caller) {
    super(environment, handle)
    this.request = request
    this.caller = caller
    unfinished.add(this)
  }

  /** The query is left out, as it may hold secrets. */
  override get label(): string {
    return `${this.request.method} ${new URL(this.request.url).pathname}#${this.id}`
  }

  /** It does not wait for the children, one of which may be writing the body. */
  override onAnswer(answer: unknown): void {
    const { caller } = this
    if (caller === undefined) return
    this.caller = undefined
    // Most have completed by then, and the host has not seen the answer yet.
    void Promise.resolve().then(() => this.extend(caller))
    caller.resolve(answer)
  }

  /** A host may stop a request as soon as its client has left, which would cut the cleanup short. */
  protected override onCancelling(): void {
    const { caller } = this
    if (caller !== undefined) this.runDetached(() => this.extend(caller))
  }

  protected onStopped(): void {
    this.caller?.resolve(refusal(this.request.signal.aborted))
  }

  protected onFailure(failure: unknown): void {
    if (this.caller === undefined) this.reportFailure(failure)
    else this.caller.reject(failure)
  }

  protected override onCompleted(): void {
    unfinished.delete(this)
    super.onCompleted()
  }

  private extend({ parameters }: Caller): void {
    try {
      extendRequest(this, parameters)
    } catch (failure) {
      this.reportFailure(failure)
    }
  }
}

function refusal(hasClientLeft: boolean): Response {
  return hasClientLeft
    ? new Response(null, { status: 499 })
    : new Response("Service Unavailable", { status: 503, headers: { "content-type": "text/plain" } })
}

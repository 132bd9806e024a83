import { defaultEnvironment, type Environment, ServedCoroutine, servingFinder } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"

/** A `Request`, or a framework's context that holds one: Hono's, or SvelteKit's and Astro's. */
export type RequestSource =
  | Request
  | { readonly req: { readonly raw: Request } }
  | { readonly request: Request }

/** Runs `handle` in a coroutine for one request. */
export function answerFetch(source: RequestSource, handle: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = requestIn(source)
    const serving = servingFinder.current?.()
    const environment = serving?.environment ?? defaultEnvironment
    new FetchCoroutine(environment, request, handle, { resolve, reject }).startUnder(serving, [
      request.signal,
    ])
  })
}

function requestIn(source: RequestSource): Request {
  const holder = source as { req?: { raw?: Request }; request?: Request } | undefined
  const request = holder?.req?.raw ?? holder?.request ?? (source as Request | undefined)
  // Node's own request has a signal too, and no `clone`.
  if (typeof request?.clone === "function" && request.signal !== undefined) return request
  throw badArgument(
    "fetchHandler",
    "the handler's first argument",
    "a Request or Hono's context (node:http, Express and Fastify need requestHandler)",
    source,
  )
}

interface Caller {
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
    this.caller?.resolve(answer)
    this.caller = undefined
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
}

function refusal(hasClientLeft: boolean): Response {
  return hasClientLeft
    ? new Response(null, { status: 499 })
    : new Response("Service Unavailable", { status: 503, headers: { "content-type": "text/plain" } })
}

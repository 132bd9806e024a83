import {
  isPlainCancellation,
  ScopedCoroutine,
  defaultEnvironment,
  type Environment,
  followSignals,
  type Role,
  role,
} from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { awaitAnswer } from "./awaitAnswer.ts"
import { fetchHosts } from "./fetchHosts.ts"

/** A `Request`, or a framework's context that holds one: Hono's, or SvelteKit's and Astro's. */
export type RequestSource =
  | Request
  | { readonly req: { readonly raw: Request } }
  | { readonly request: Request }

/** The role of a request's coroutine, which sees to its own failure. */
export const REQUEST: Role = /* @__PURE__ */ role("RequestCoroutine", "kept")

/** Runs `handle` in a coroutine for one request. It starts on this stack, as an `async` handler does. */
export function answerFetch(source: RequestSource, handle: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = requestIn(source)
    const host = fetchHosts.current?.()
    const environment = host?.environment ?? defaultEnvironment
    const coroutine = new FetchCoroutine(environment, request, handle, { resolve, reject })
    followSignals(coroutine.attach(host?.requests, true), [request.signal])
    coroutine.launch(coroutine.isCancelled ? "DEFAULT" : "UNDISPATCHED")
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

class FetchCoroutine extends ScopedCoroutine {
  private readonly request: Request
  /** Until it has been answered. */
  private caller: Caller | undefined

  constructor(environment: Environment, request: Request, handle: () => unknown, caller: Caller) {
    super(REQUEST, environment, () => awaitAnswer(handle(), this))
    this.request = request
    this.caller = caller
    unfinished.add(this)
  }

  /** The query is left out, as it may hold secrets. */
  override get label(): string {
    return `${this.request.method} ${new URL(this.request.url).pathname}#${this.id}`
  }

  /** It does not wait for the children, one of which may be writing the body. */
  onAnswer(answer: unknown): void {
    if (this.isCancelled) return
    this.caller?.resolve(answer)
    this.caller = undefined
  }

  protected override onCompleted(): void {
    super.onCompleted()
    unfinished.delete(this)
    if (!this.isCancelled) return
    const { caller, outcome } = this
    if (isPlainCancellation(outcome)) caller?.resolve(refusal(this.request.signal.aborted))
    else if (caller === undefined) this.reportFailure(outcome)
    else caller.reject(outcome)
  }
}

function refusal(hasClientLeft: boolean): Response {
  return hasClientLeft
    ? new Response(null, { status: 499 })
    : new Response("Service Unavailable", { status: 503, headers: { "content-type": "text/plain" } })
}

import type { OutgoingHttpHeaders, ServerResponse } from "node:http"
import * as Effect from "effect/Effect"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import {
  type Awaitable,
  awaitPromise,
  coroutineScope,
  type CoroutineScope,
  delay,
  Job,
  launch,
  type Suspend,
  suspendCancellableCoroutine,
} from "@korou/core"
import { awaitReturned, currentFrame, jobCancellation } from "@korou/core/kernel"
import type { Flow } from "@korou/flow"
import type { AnyResponse } from "../../requestHandler.ts"
import type { ServerSentEvent } from "../../serverSentEvents.ts"
import { encodeEvent } from "./encodeEvent.ts"
import { rawResponseOf, socketOf } from "./responses.ts"
import { reportFailures, runRoute } from "./routes.ts"
import { servingIn, servingOf } from "../servings.ts"

/** A flow to send, and how. */
export interface EventSource {
  readonly caller: string
  readonly events: Flow<string | ServerSentEvent>
  readonly heartbeatMillis: number
}

type Write = (text: string) => Awaitable<unknown>

const COMMENT = ":\n\n"
const HEADERS = {
  "content-type": "text/event-stream",
  // These keep compression middleware and nginx from holding events back.
  "cache-control": "no-cache, no-transform",
  "x-accel-buffering": "no",
}

/** Sends `source` on a response of Node's, and ends it. */
export function* streamToNode(response: AnyResponse, source: EventSource): Suspend<void> {
  currentFrame(source.caller).ensureActive()
  const raw = rawResponseOf(response)
  const socket = socketOf(raw)
  if (socket?.destroyed === true) return
  const own = takeOver(response)
  const caching = own?.["cache-control"] ?? raw.getHeader("cache-control") ?? HEADERS["cache-control"]
  raw.writeHead(200, { ...own, ...HEADERS, "cache-control": String(caching) }).flushHeaders()
  if (raw.req.method !== "HEAD") {
    const closed = Job()
    raw.once("close", () => closed.complete())
    const write: Write = (text) => (raw.write(text) ? undefined : awaitRoom(raw))
    yield* pump(source, write, [closed, servingOf(socket)?.stopping])
  }
  raw.end()
}

/** A response of Effect's whose body is `source`. */
export function* streamToEffect(source: EventSource): Suspend<HttpServerResponse> {
  const { environment, context } = currentFrame(source.caller)
  const stopping = servingIn(environment)?.stopping
  const [Response, Stream, Queue] = yield* awaitPromise(() =>
    Promise.all([import("effect/http/HttpServerResponse"), import("effect/Stream"), import("effect/Queue")]),
  )
  const body = Stream.callback<string, unknown>(
    (queue) => {
      // Effect sends the headers with the first bytes, and a quiet flow would hold them back.
      Queue.offerUnsafe(queue, COMMENT)
      return runRoute(() => pump(source, (text) => Queue.offer(queue, text), [stopping])).pipe(
        Effect.onError((cause) => Effect.sync(() => reportFailures(context, cause))),
        Queue.into(queue),
        Effect.provideContext(environment.services),
      )
    },
    { bufferSize: 16 },
  )
  return Response.stream(Stream.encodeText(body), { headers: HEADERS, contentType: HEADERS["content-type"] })
}

/** Writes the events until the flow completes or one of `ends` does. */
function* pump(source: EventSource, write: Write, ends: ReadonlyArray<Job | undefined>): Suspend<void> {
  const ended = jobCancellation("The event stream has ended")
  try {
    yield* coroutineScope((scope) => {
      for (const end of ends) {
        const handle = end?.invokeOnCompletion(() => scope.cancel(ended))
        scope.coroutineContext.job.invokeOnCompletion(() => handle?.dispose())
      }
      return writeEvents(source, write, scope)
    })
  } catch (thrown) {
    if (thrown !== ended) throw thrown
    currentFrame(source.caller).ensureActive()
  }
}

function* writeEvents(source: EventSource, write: Write, scope: CoroutineScope): Suspend<void> {
  scope.ensureActive()
  const heartbeat = launch(() => beat(source.heartbeatMillis, write))
  yield* source.events.collect((event) => write(encodeEvent(source.caller, event)))
  heartbeat.cancel()
}

function* beat(millis: number, write: Write): Suspend<void> {
  for (;;) {
    yield* delay(millis)
    yield* awaitReturned(write(COMMENT))
  }
}

function awaitRoom(response: ServerResponse): Suspend<void> {
  return suspendCancellableCoroutine((continuation) => {
    const { resume } = continuation
    response.once("drain", resume)
    continuation.invokeOnCancellation(() => response.off("drain", resume))
  })
}

/** Tells Fastify not to answer, and returns the headers that it would have sent, such as those for CORS. */
function takeOver(response: AnyResponse): OutgoingHttpHeaders | undefined {
  if (!("hijack" in response)) return undefined
  const reply = response as unknown as { hijack(): unknown; getHeaders(): OutgoingHttpHeaders }
  reply.hijack()
  return reply.getHeaders()
}

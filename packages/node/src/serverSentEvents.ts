import type { Input as DurationInput } from "effect/Duration"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import type { Suspend } from "@korou/core"
import { mustRun } from "@korou/core/kernel"
import { badArgument, checkOptions, toMillis } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { type EventSource, streamToEffect, streamToNode } from "./internal/http/eventStream.ts"
import type { AnyResponse } from "./requestHandler.ts"

/** One server-sent event. A plain string stands for an event with only `data`. */
export interface ServerSentEvent {
  /** Any text. The format has one kind of line break, so `\r` and `\r\n` reach the client as `\n`. */
  readonly data: string
  /** The event's name, `message` by default. A line break is refused. */
  readonly event?: string | undefined
  /** What the client sends as `Last-Event-ID` when it reconnects. A line break or NUL is refused. */
  readonly id?: string | undefined
  /** How long the client should wait before it reconnects. */
  readonly retry?: DurationInput | undefined
}

/** The named arguments of `sendEvents` and `eventsResponse`. */
export interface EventStreamOptions {
  /** How often a comment keeps proxies from closing the stream. 15 seconds by default; `Infinity` for never. */
  readonly heartbeat?: DurationInput | undefined
}

/**
 * Sends a flow as server-sent events and ends the response. `emit` suspends while the client is
 * behind. Collection is cancelled when the client leaves or `serve` begins to drain. If the flow
 * fails, that is thrown here and the response is left unfinished.
 *
 * ```ts
 * const updates = requestHandler(function* (_request, response) {
 *   yield* sendEvents(response, prices.map((price) => ({ event: "price", data: JSON.stringify(price) })))
 * })
 * ```
 */
export function sendEvents(
  response: AnyResponse,
  events: Flow<string | ServerSentEvent>,
  options: EventStreamOptions = {},
): Suspend<void> {
  if (typeof response !== "object" || response === null || !("writeHead" in response || "raw" in response))
    throw badArgument(
      "sendEvents",
      "response",
      "a response of node:http or Express, or a Fastify reply",
      response,
    )
  return mustRun("sendEvents", streamToNode(response, readSource("sendEvents", events, options)))
}

/**
 * `sendEvents` for Effect's `HttpRouter`: a response that collects the flow while it is sent, after
 * the handler has returned. A failure of the flow aborts the response and is reported as a `launch`
 * reports it.
 *
 * ```ts
 * HttpRouter.add("GET", "/prices", routeHandler(() => eventsResponse(prices.map(String))))
 * ```
 */
export function eventsResponse(
  events: Flow<string | ServerSentEvent>,
  options: EventStreamOptions = {},
): Suspend<HttpServerResponse> {
  return mustRun("eventsResponse", streamToEffect(readSource("eventsResponse", events, options)))
}

function readSource(caller: string, events: EventSource["events"], options: EventStreamOptions): EventSource {
  if (typeof events?.collect !== "function") throw badArgument(caller, "events", "a Flow", events)
  checkOptions(caller, options, ["heartbeat"])
  const heartbeatMillis = toMillis(caller, "heartbeat", options.heartbeat ?? 15_000)
  if (heartbeatMillis <= 0)
    throw badArgument(caller, "heartbeat", "positive, or Infinity for none", options.heartbeat)
  return { caller, events, heartbeatMillis }
}

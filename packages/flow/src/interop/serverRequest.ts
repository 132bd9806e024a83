import { IllegalStateException } from "@korou/core"
import { type Maybe, NONE } from "../sink/Sink.ts"
import type { AsyncSource } from "./asyncSources.ts"

type Listener = (failure?: unknown) => void

/** The part of a `node:http` server's request that is needed to read it. */
export interface ServerRequest<T> {
  readonly method?: unknown
  readonly httpVersionMajor?: unknown
  readonly destroyed: boolean
  readonly readableEnded: boolean
  readonly errored: unknown
  read(): T | null
  resume(): unknown
  on(name: string, listener: Listener): unknown
  off(name: string, listener: Listener): unknown
}

const CHANGES = ["readable", "end", "close"]

/** Whether destroying `source` would take a response with it. A client's response has no method. */
export function isServerRequest(source: object): source is ServerRequest<unknown> {
  const { method, httpVersionMajor, resume } = source as Partial<ServerRequest<unknown>>
  return typeof method === "string" && httpVersionMajor === 1 && typeof resume === "function"
}

/**
 * Reads a request's body. Its own iterator can only be stopped by destroying it, which resets the
 * connection. This discards the rest, as Node does with a body that nobody reads.
 */
export function requestSource<T>(request: ServerRequest<T>): AsyncSource<T> {
  let wake: (() => void) | undefined
  let failure: Maybe<unknown> = NONE
  const onChange = (): void => wake?.()
  const onError = (error: unknown): void => {
    failure = error
    onChange()
  }
  const release = (): void => {
    for (const name of CHANGES) request.off(name, onChange)
    // A request that has just been destroyed has yet to emit its error.
    if (!request.destroyed || request.readableEnded) request.off("error", onError)
  }
  for (const name of CHANGES) request.on(name, onChange)
  request.on("error", onError)
  return {
    consumed: request,
    async next() {
      for (;;) {
        const value = request.destroyed ? null : request.read()
        if (value !== null) return { value }
        if (request.readableEnded) return { done: true }
        if (failure !== NONE) throw failure
        if (request.destroyed)
          throw request.errored ?? new IllegalStateException("asFlow: the request closed before its end.")
        await new Promise<void>((resolve) => (wake = resolve))
      }
    },
    close() {
      wake = undefined
      release()
      request.resume()
    },
    onEnd: release,
  }
}

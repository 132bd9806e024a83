import type { ServerResponse } from "node:http"
import type { Socket } from "node:net"
import { Job, type Suspend } from "@korou/core"
import type { AnyResponse } from "../../requestHandler.ts"

/** Node's own response inside `response`. */
export function rawResponseOf(response: AnyResponse): ServerResponse {
  return "raw" in response ? response.raw : response
}

/**
 * The connection of `response`. A response has none while it queues behind another, and a request
 * loses its own when a `for await` over it stops early.
 */
export function socketOf(response: ServerResponse): Socket | undefined {
  return response.req.socket ?? response.socket ?? undefined
}

/** Waits until `response` is over. One that queues behind another is not told when its connection closes. */
export function* awaitClose(response: ServerResponse, socket: Socket | undefined): Suspend<void> {
  const emitters = response.socket === null && socket !== undefined ? [response, socket] : [response]
  const closed = Job()
  const onClose = (): boolean => closed.complete()
  for (const emitter of emitters) emitter.on("close", onClose)
  try {
    yield* closed.join()
  } finally {
    for (const emitter of emitters) emitter.off("close", onClose)
  }
}

/** Ends a response that its handler could not finish: with `status` if there is still time, else by aborting it. */
export function endWithStatus(response: ServerResponse, status: 500 | 503): void {
  if (response.writableEnded || response.destroyed) return
  if (response.headersSent) return abort(response)
  for (const name of response.getHeaderNames()) if (describesBody(name)) response.removeHeader(name)
  const text = status === 500 ? "Internal Server Error" : "Service Unavailable"
  response.writeHead(status, text, { "content-type": "text/plain", "content-length": text.length }).end(text)
}

/** Ending the response normally would pass half a body off as a whole one. */
function abort(response: ServerResponse): void {
  const { socket } = response
  if (socket === null) response.destroy()
  else if (response.chunkedEncoding || !canReset(socket)) socket.destroySoon()
  // With no chunks, as under HTTP/1.0, an orderly close may be how a whole body ends.
  else socket.write("", () => socket.resetAndDestroy())
}

/** Only plain TCP can be reset, and only it has a port and no encryption. */
function canReset(socket: Socket): boolean {
  return socket.localPort !== undefined && !("encrypted" in socket)
}

function describesBody(header: string): boolean {
  return /^(content-(?!security)|transfer-encoding$|etag$|last-modified$|cache-control$|expires$)/.test(
    header,
  )
}

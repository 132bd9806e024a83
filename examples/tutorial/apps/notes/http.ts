import { isUtf8 } from "node:buffer"
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http"
import { asFlow, type Suspend } from "korou"
import { requestHandler } from "korou/node"
import { isId } from "./Note.ts"

const MAX_BODY_BYTES = 65_536

/** Thrown by a route to answer with an error. */
export class HttpError extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/** What a route is given. `id` is the path's second segment, if it has one. */
export interface Exchange {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  readonly id: string
}

/** Routes named like `"GET /notes"` or `"PUT /notes/:id"`. */
export type Routes = Record<string, (exchange: Exchange) => Suspend<unknown>>

/** Serves `routes`. Unless one has answered by itself, what it returns is sent as JSON. */
export function router(routes: Routes): RequestListener {
  return requestHandler(function* (request, response) {
    const [, path, id] = /^(\/[^/?]*)(?:\/([^?]*))?/.exec(request.url ?? "") ?? []
    const route = routes[`${request.method} ${path}${id === undefined ? "" : "/:id"}`]
    try {
      if (route === undefined) throw new HttpError(404, `The routes are: ${Object.keys(routes).join(", ")}`)
      if (id !== undefined && !isId(id)) throw new HttpError(400, "An id is 1 to 64 letters, digits, _ or -")
      const result = yield* route({ request, response, id: id ?? "" })
      if (!response.headersSent) sendJson(response, 200, result)
    } catch (error) {
      if (!(error instanceof HttpError)) throw error
      sendJson(response, error.status, { error: error.message })
    }
  })
}

function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { "content-type": "application/json" }).end(`${JSON.stringify(body)}\n`)
}

/** The request's body. One that is too long is read to its end but not kept, so that the client hears why. */
export function* readText(request: IncomingMessage): Suspend<string> {
  let size = 0
  const chunks = yield* asFlow<Buffer>(request)
    .filter((chunk) => (size += chunk.length) <= MAX_BODY_BYTES)
    .toList()
  if (size > MAX_BODY_BYTES) throw new HttpError(413, `The body must be at most ${MAX_BODY_BYTES} bytes`)
  const body = Buffer.concat(chunks)
  if (!isUtf8(body) || body.includes(0)) throw new HttpError(400, "The body must be UTF-8 text without NUL")
  return body.toString()
}

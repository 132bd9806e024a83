import { once } from "node:events"
import { request } from "node:http"
import { connect } from "node:net"
import { setImmediate } from "node:timers/promises"
import { CoroutineExceptionHandler, CoroutineScope } from "korou"
import { serve } from "korou/node"
import { onTestFinished } from "vitest"

/** Serves `app` on loopback until `stop()` or the end of the test. `failures` gets what is reported. */
export async function startServer(app, { using = serve, context = [], ...options } = {}) {
  const failures = []
  const scope = CoroutineScope([CoroutineExceptionHandler((_, failure) => failures.push(failure)), context])
  const address = await new Promise((onListening, reject) => {
    scope.async(() => using(app, { ...options, onListening })).invokeOnCompletion(reject)
  })
  const stop = () => scope[Symbol.asyncDispose]()
  onTestFinished(async () => {
    await stop()
    // `fetch` must see its pooled connections close, or it would use one for a later server that got this port.
    await setImmediate()
    await setImmediate()
  })
  return { ...address, failures, stop }
}

/** Opens a connection and sends a GET for each path at once. It reads nothing until asked. */
export async function rawGet(port, ...paths) {
  const socket = connect(port, "127.0.0.1").on("error", () => {})
  onTestFinished(() => void socket.destroy())
  await once(socket, "connect")
  for (const path of paths) socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`)
  return socket
}

/** The status and the body of a GET. */
export async function get(url) {
  const response = await fetch(url)
  return [response.status, await response.text()]
}

/** What a client sees of one request, on a connection of its own. With `stall`, it sends that and never finishes. */
export function ask(url, { body, stall, ...options } = {}) {
  return new Promise((resolve) => {
    const method = (body ?? stall) === undefined ? "GET" : "POST"
    const outgoing = request(url, { agent: false, method, ...options }, (response) => {
      const seen = { status: response.statusCode, type: response.headers["content-type"], body: "" }
      response.setEncoding("utf8").on("data", (text) => (seen.body += text))
      response.on("end", () => resolve(seen)).on("error", () => resolve("cut off"))
    }).on("error", () => resolve("cut off"))
    onTestFinished(() => void outgoing.destroy())
    if (stall === undefined) outgoing.end(body)
    else outgoing.write(stall)
  })
}

/** How long `vi.waitFor` waits on a busy machine. */
export const patiently = { timeout: 30_000, interval: 5 }

import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { setTimeout } from "node:timers/promises"
import type { Workloads } from "../../harness/model.ts"
import { LONG } from "../shared.ts"
import { applyLoad, findUser } from "./load.ts"

let handlers = 0

const server = createServer(async (request, response) => {
  handlers++
  try {
    const body = JSON.stringify(await findUser(request.url!))
    if (request.url!.startsWith("/user/")) return void response.end(body)
    // Only the requests that wait pay for a signal.
    const left = new AbortController()
    response.once("close", () => left.abort())
    response.write(body)
    await setTimeout(LONG, undefined, { signal: left.signal })
  } catch (error) {
    if ((error as Error).name !== "AbortError") throw error
  } finally {
    handlers--
  }
})
await once(server.listen(0, "127.0.0.1"), "listening")
const { port } = server.address() as AddressInfo

export const workloads: Workloads = {
  http: (n, meter) => applyLoad({ port, live: () => handlers }, n, meter),
}

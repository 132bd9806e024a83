import { credentials, makeGenericClientConstructor, Metadata, ServerCredentials } from "@grpc/grpc-js"
import { freePort } from "@korou/local-postgres"
import { awaitPromise } from "korou"
import { expect, onTestFinished, test } from "vitest"
import { importRecipe } from "./page.ts"
import { endless, startServer, testServing } from "./serving.ts"

const { serveGrpc, unary } = await importRecipe("gRPC")

const service = {
  order: {
    path: "/Shop/Order",
    requestSerialize: Buffer.from,
    requestDeserialize: String,
    responseSerialize: Buffer.from,
    responseDeserialize: String,
  },
}
const Client = makeGenericClientConstructor(service, "Shop")

function* serveOne(handle, drainTimeout, onReady) {
  const address = `127.0.0.1:${yield* awaitPromise(freePort())}`
  const client = new Client(address, credentials.createInsecure(), { "grpc.enable_http_proxy": 0 })
  onTestFinished(() => client.close())
  // The call waits in the client until the server listens.
  const call = (text, signal, options = {}) =>
    new Promise((resolve, reject) => {
      const sent = client.order(text, new Metadata({ waitForReady: true }), options, (error, reply) =>
        error ? reject(error) : resolve(reply),
      )
      signal?.addEventListener("abort", () => sent.cancel())
    })
  onReady(call)
  yield* serveGrpc(
    { address, credentials: ServerCredentials.createInsecure(), drainTimeout },
    (server, run) => server.addService(service, { order: unary(run, handle) }),
  )
}

testServing({ serveOne, failed: "UNKNOWN: Out of tea", cutShort: "UNAVAILABLE" })

test("a client's deadline cancels its call", async () => {
  const { handle, log } = endless()
  const { client } = await startServer((onReady) => serveOne(handle, 600_000, onReady))
  // On a busy machine a deadline may pass before the call has reached the handler.
  for (let millis = 50; log.length === 0; millis *= 2)
    await expect(client("tea", undefined, { deadline: Date.now() + millis })).rejects.toThrow(
      "DEADLINE_EXCEEDED",
    )
})

import { once } from "node:events"
import { createServer } from "node:http"
import { runBlocking } from "korou"
import { expect, onTestFinished, test } from "vitest"
import { importRecipe } from "./page.ts"

const { getText } = await importRecipe("Fetch with a timeout and retries")

const stall = (response) => response.write("the start of a body")
const hangUp = (response) => response.destroy()
const answer = (status) => (response) => response.writeHead(status).end(`answer ${status}`)

/** A server that meets each request with the next of `script`. */
async function serverOf(...script) {
  const closings = []
  const server = createServer((_request, response) => {
    closings.push(once(response, "close"))
    script.shift()(response)
  }).listen(0, "127.0.0.1")
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, "listening")
  return { url: `http://127.0.0.1:${server.address().port}`, closings }
}

test("a stalled body is closed, and tried again like a lost connection and a 503", async () => {
  const { url, closings } = await serverOf(stall, hangUp, answer(503), answer(200))
  expect(await runBlocking(() => getText(url, 2000, 6))).toBe("answer 200")
  expect(await Promise.all(closings)).toHaveLength(4)
})

test.each([
  [404, 1],
  [500, 3],
])("a %d fails the call after %d requests", async (status, requests) => {
  const { url, closings } = await serverOf(...Array(5).fill(answer(status)))
  await expect(runBlocking(() => getText(url))).rejects.toMatchObject({ cause: { status } })
  expect(closings).toHaveLength(requests)
})

test("the caller's cancellation closes the connection and is not retried", async () => {
  const stop = new AbortController()
  const { url, closings } = await serverOf((response) => response.write("start", () => stop.abort()))
  await expect(runBlocking(stop.signal, () => getText(url))).rejects.toMatchObject({
    name: "CancellationException",
  })
  expect(await Promise.all(closings)).toHaveLength(1)
})

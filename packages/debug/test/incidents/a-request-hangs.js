import { CompletableDeferred, Mutex } from "korou"
import { requestHandler, runMain, serve } from "korou/node"

const accounts = { ann: Mutex(), bob: Mutex() }
const [firstHeld, bothHeld] = [CompletableDeferred(), CompletableDeferred()]

function* transfer(url) {
  const [, from, to] = url.split("/")
  yield* accounts[from].lock()
  if (!firstHeld.complete()) bothHeld.complete()
  yield* bothHeld.await()
  yield* accounts[to].lock()
}

const app = requestHandler(({ url }) => transfer(url))

async function onListening({ port }) {
  const post = (path) => fetch(`http://127.0.0.1:${port}${path}`, { method: "POST" })
  void post("/ann/bob")
  await firstHeld.asPromise()
  void post("/bob/ann")
  await bothHeld.asPromise()
  process.on("SIGUSR2", () => process.exit())
  setImmediate(() => process.kill(process.pid, "SIGUSR2"))
}

await runMain(() => serve(app, { port: 0, host: "127.0.0.1", onListening }))

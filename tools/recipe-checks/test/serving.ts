// What every recipe for a library that calls handlers must do.
import {
  awaitCancellation,
  CoroutineExceptionHandler,
  CoroutineName,
  CoroutineScope,
  currentCoroutineContext,
  delay,
  NonCancellable,
  withContext,
} from "korou"
import { awaitDrain } from "korou/node"
import { expect, onTestFinished, test } from "vitest"

/**
 * `serveOne(handle, drainTimeout, onReady)` serves `handle(text)`, and gives `onReady` a client: `call(text, signal)`.
 * The client's error matches `failed` if the handler threw "Out of tea", and `cutShort` if the drain cancelled it.
 */
export function testServing({ serveOne, failed, cutShort, clientCanLeave = true }) {
  const start = (handle, drainTimeout = 600_000) =>
    startServer((onReady) => serveOne(handle, drainTimeout, onReady))

  test("a call has the server's context, and its failure touches no other", async () => {
    const { client: call } = await start(function* (text) {
      yield* delay(1)
      if (text === "tea") throw new Error("Out of tea")
      return `${text} from ${currentCoroutineContext().get(CoroutineName).name}`
    })
    await expect(call("tea")).rejects.toThrow(failed)
    expect(await call("milk")).toBe("milk from shop")
  })

  if (clientCanLeave)
    test("a client that gives up cancels its call", async () => {
      const { handle, started, cleaned, log } = endless()
      const { client: call } = await start(handle)
      const leave = new AbortController()
      void started.then(() => leave.abort())
      await expect(call("tea", leave.signal)).rejects.toThrow(/abort|cancel/i)
      await cleaned
      expect(log).toEqual(["cleaned"])
    })

  test("shutdown lets a call finish", async () => {
    const started = Promise.withResolvers()
    const { client: call, stop } = await start(function* (text) {
      started.resolve()
      yield* awaitDrain()
      yield* delay(20)
      return text
    })
    const [answer] = await Promise.all([call("tea"), started.promise.then(stop)])
    expect(answer).toBe("tea")
  })

  test("shutdown cancels a call that outlasts drainTimeout, and waits for its cleanup", async () => {
    const { handle, started, log } = endless()
    const { client: call, stop } = await start(handle, 10)
    const stopped = started.then(stop).then(() => log.push("stopped"))
    await Promise.all([expect(call("tea")).rejects.toThrow(cutShort), stopped])
    expect(log).toEqual(["cleaned", "stopped"])
  })
}

/** Runs `serveUntilCancelled(onReady)` for this test, which fails if the server reports a failure. */
export async function startServer(serveUntilCancelled) {
  const failures = []
  const handler = CoroutineExceptionHandler((_context, failure) => void failures.push(failure))
  const scope = CoroutineScope([CoroutineName("shop"), handler])
  const stop = () => scope[Symbol.asyncDispose]()
  onTestFinished(() => stop().then(() => expect(failures).toEqual([])))
  const client = await new Promise((onReady, onEnd) =>
    scope.launch(() => serveUntilCancelled(onReady)).invokeOnCompletion(onEnd),
  )
  return { client, stop }
}

/** A handler that runs until it is cancelled, and then takes a while to clean up. */
export function endless() {
  const [started, cleaned] = [Promise.withResolvers(), Promise.withResolvers()]
  const log = []
  function* handle() {
    try {
      started.resolve()
      yield* awaitCancellation()
    } finally {
      yield* withContext(NonCancellable, () => delay(20))
      log.push("cleaned")
      cleaned.resolve()
    }
  }
  return { handle, log, started: started.promise, cleaned: cleaned.promise }
}

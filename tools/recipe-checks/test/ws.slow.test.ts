import { on, once } from "node:events"
import { CoroutineExceptionHandler, CoroutineScope } from "korou"
import { expect, onTestFinished, test } from "vitest"
import { WebSocket } from "ws"
import { importRecipe } from "./page.ts"

const { chatRoom } = await importRecipe("A ws server")

async function openRoom() {
  const failures = []
  const scope = CoroutineScope(CoroutineExceptionHandler((_context, failure) => void failures.push(failure)))
  onTestFinished(() => scope[Symbol.asyncDispose]())
  const { port } = await new Promise((onListening) =>
    scope.launch(() => chatRoom({ host: "127.0.0.1", port: 0, drainTimeout: "10 minutes", onListening })),
  )
  async function join() {
    const socket = new WebSocket(`ws://127.0.0.1:${port}`)
    const messages = on(socket, "message")
    const closed = once(socket, "close").then(([code]) => code)
    await once(socket, "open")
    return { socket, closed, next: async () => String((await messages.next()).value[0]) }
  }
  return { scope, join, failures }
}

test("messages reach everyone, and a drain says goodbye and closes with 1001 at once", async () => {
  const { scope, join, failures } = await openRoom()
  const [first, second] = [await join(), await join()]
  second.socket.send("hello")
  expect([await first.next(), await second.next()]).toEqual(["hello", "hello"])
  await scope[Symbol.asyncDispose]()
  for (const { next, closed } of [first, second])
    expect([await next(), await closed]).toEqual(["The room is closing", 1001])
  expect(failures).toEqual([])
})

test("a client that leaves or breaks the protocol does not disturb the others", async () => {
  const { join, failures } = await openRoom()
  const [staying, leaving, tooLong] = [await join(), await join(), await join()]
  leaving.socket.terminate()
  tooLong.socket.send("x".repeat(5000))
  expect(await tooLong.closed).toBe(1009)
  staying.socket.send("still here")
  expect(await staying.next()).toBe("still here")
  expect(failures.map(({ code }) => code)).toEqual(["WS_ERR_UNSUPPORTED_MESSAGE_LENGTH"])
})

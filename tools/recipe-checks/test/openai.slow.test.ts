import { once } from "node:events"
import { createServer } from "node:http"
import { CoroutineExceptionHandler, CoroutineScope } from "korou"
import { serve } from "korou/node"
import OpenAI from "openai"
import { expect, onTestFinished, test } from "vitest"
import { importRecipe } from "./page.ts"

const { answerHandler, ask } = await importRecipe("One answer of a model for several clients")

/** A server that speaks the protocol of chat completions, and says what a test tells it to. */
async function startModel() {
  const server = createServer().listen(0, "127.0.0.1")
  const requests = []
  onTestFinished(() => void server.close().closeAllConnections())
  server.on("request", (request) => requests.push(request.resume().url))
  await once(server, "listening")
  async function nextAnswer() {
    const [, response] = await once(server, "request")
    const send = (data) => {
      if (!response.headersSent) response.writeHead(200, { "content-type": "text/event-stream" })
      response.write(`data: ${JSON.stringify(data)}\n\n`)
    }
    return {
      response,
      send,
      closed: once(response, "close"),
      say: (content) =>
        send({ object: "chat.completion.chunk", choices: [{ index: 0, delta: { content } }] }),
    }
  }
  return { baseURL: `http://127.0.0.1:${server.address().port}/v1`, requests, nextAnswer }
}

async function startApp() {
  const model = await startModel()
  const openai = new OpenAI({ baseURL: model.baseURL, apiKey: "none", maxRetries: 0 })
  const failures = []
  const scope = CoroutineScope(CoroutineExceptionHandler((_context, failure) => void failures.push(failure)))
  onTestFinished(() => scope[Symbol.asyncDispose]())
  const handler = answerHandler(scope, ask(openai, "any", "Is the tea ready?"))
  const { port } = await new Promise((onListening) =>
    scope.launch(() => serve(handler, { host: "127.0.0.1", port: 0, onListening })),
  )
  async function connect() {
    const { body } = await fetch(`http://127.0.0.1:${port}`)
    const reader = body.pipeThrough(new TextDecoderStream()).getReader()
    let text = ""
    /** The data of the events so far, once they include `last` or the response has ended. */
    async function readUntil(last) {
      for (let step; !text.includes(`${last}"\n`) && !(step = await reader.read()).done;) text += step.value
      return [...text.matchAll(/^data: ?(.*)$/gm)].map((match) => JSON.parse(match[1]))
    }
    return { readUntil, leave: () => reader.cancel() }
  }
  return { model, connect, failures }
}

test("two clients and a late one get the whole answer and its end, from one request", async () => {
  const { model, connect, failures } = await startApp()
  const [answer, first] = await Promise.all([model.nextAnswer(), connect()])
  answer.say("")
  answer.say("It")
  await first.readUntil("It")
  const second = await connect()
  answer.say(" is\n")
  answer.response.end("data: [DONE]\n\n")
  for (const client of [first, second]) expect(await client.readUntil("end")).toEqual(["It", " is\n", null])
  expect(await (await connect()).readUntil("end")).toEqual(["It", " is\n", null])
  expect([model.requests, failures]).toEqual([["/v1/chat/completions"], []])
})

test("the connection to a silent model closes when the last client leaves, and the next asks afresh", async () => {
  const { model, connect, failures } = await startApp()
  const [answer, first, second] = await Promise.all([model.nextAnswer(), connect(), connect()])
  answer.say("It")
  await Promise.all([first.readUntil("It"), second.readUntil("It")])
  await first.leave()
  answer.say("is")
  expect(await second.readUntil("is")).toEqual(["It", "is"])
  await second.leave()
  await answer.closed

  const [again, third] = await Promise.all([model.nextAnswer(), connect()])
  again.say("Yes")
  expect([await third.readUntil("Yes"), failures]).toEqual([["Yes"], []])
})

test("it closes too if the client leaves before the model has answered at all", async () => {
  const { model, connect, failures } = await startApp()
  const [answer, client] = await Promise.all([model.nextAnswer(), connect()])
  await client.leave()
  await answer.closed
  expect(failures).toEqual([])
})

test("the model's failure cuts every client off, and is reported", async () => {
  const { model, connect, failures } = await startApp()
  const [answer, ...clients] = await Promise.all([model.nextAnswer(), connect(), connect()])
  answer.say("It")
  await Promise.all(clients.map((client) => client.readUntil("It")))
  answer.send({ error: { message: "overloaded" } })
  await Promise.all(clients.map((client) => expect(client.readUntil("end")).rejects.toThrow("terminated")))
  await answer.closed
  expect(failures.map(({ message }) => message)).toEqual(["overloaded", "overloaded"])
})

import { createTRPCClient, httpLink } from "@trpc/client"
import { flow } from "korou"
import { expect, test } from "vitest"
import { importRecipe } from "./page.ts"
import { endless, startServer, testServing } from "./serving.ts"

const { serveShop } = await importRecipe("tRPC")

testServing({
  serveOne: (order, drainTimeout, onReady) =>
    serveShop(
      { order },
      {
        drainTimeout,
        onListening({ url }) {
          const client = createTRPCClient({ links: [httpLink({ url })] })
          onReady((text, signal) => client.order.mutate(text, { signal }))
        },
      },
    ),
  failed: "Out of tea",
  cutShort: "The server is shutting down",
})

/** Subscribes to a flow that falls idle after one sale, and reads that. */
async function subscribe() {
  const { handle, started, ...probe } = endless()
  const sales = flow(function* ({ emit }) {
    yield* emit("tea")
    yield* handle()
  })
  const { client, stop } = await startServer((onListening) =>
    serveShop({ sales }, { drainTimeout: 10, onListening }),
  )
  const events = (await fetch(`${client.url}/sales`)).body.pipeThrough(new TextDecoderStream()).getReader()
  for (let text = ""; !text.includes('data: "tea"');) text += (await events.read()).value
  await started
  return { events, stop, ...probe }
}

test("a subscriber that leaves cancels an idle flow", async () => {
  const { events, cleaned, log } = await subscribe()
  await events.cancel()
  await cleaned
  expect(log).toEqual(["cleaned"])
})

test("shutdown ends a subscription, and waits for its cleanup", async () => {
  const { stop, log } = await subscribe()
  await stop()
  expect(log).toEqual(["cleaned"])
})

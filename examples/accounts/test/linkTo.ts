import { Relay } from "@korou/local-postgres"
import { onTestFinished } from "vitest"

/** A relay in front of the test's PostgreSQL, with the `url` that leads through it. */
export async function linkTo(postgres) {
  const relay = await Relay.to(postgres.port)
  onTestFinished(() => relay.close())
  let watched
  relay.onConnection = (client, server) =>
    client.on("data", (bytes) => {
      if (watched !== undefined && bytes.includes(watched.text))
        server.removeAllListeners("data").on("data", watched.resolve)
    })
  return Object.assign(relay, {
    url: postgres.url.replace(`:${postgres.port}/`, `:${relay.port}/`),
    /** Keeps back the answer to the query that holds `text`, and resolves when the database has given it. */
    withholdAnswerTo: (text) => new Promise((resolve) => (watched = { text, resolve })),
  })
}

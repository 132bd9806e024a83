import { once } from "node:events"
import { connect, createServer } from "node:net"
import { onTestFinished } from "vitest"

/** A loopback proxy in front of the test's PostgreSQL, which can be cut. */
export class DatabaseLink {
  state = "up"
  sockets = new Set()

  static async to(postgres) {
    const link = new DatabaseLink()
    const server = createServer((client) => link.accept(client, postgres.port)).listen(0, "127.0.0.1")
    await once(server, "listening")
    onTestFinished(() => {
      link.reset()
      server.close()
    })
    link.url = postgres.url.replace(`:${postgres.port}/`, `:${server.address().port}/`)
    return link
  }

  /** Breaks every connection, and each new one, as a server that has crashed does. */
  reset() {
    this.state = "reset"
    for (const socket of this.sockets) socket.destroy()
  }

  /** Passes nothing on and says nothing, as a broken network does. */
  silence() {
    this.state = "silent"
    for (const socket of this.sockets) socket.pause()
  }

  /** Lets through what was held up, however stale, and all that follows. */
  restore() {
    this.state = "up"
    for (const socket of this.sockets) socket.resume()
  }

  /** Keeps back the answer to the query that holds `text`, and resolves when the database has given it. */
  withholdAnswerTo(text) {
    return new Promise((resolve) => (this.watched = { text, resolve }))
  }

  accept(client, port) {
    if (this.state === "reset") return void client.destroy()
    const server = connect(port, "127.0.0.1")
    client.on("data", (bytes) => {
      if (this.watched !== undefined && bytes.includes(this.watched.text))
        server.removeAllListeners("data").on("data", this.watched.resolve)
    })
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      this.sockets.add(from.setNoDelay())
      from.on("data", (bytes) => to.write(bytes)).on("error", () => {})
      from.on("close", () => {
        this.sockets.delete(from)
        to.end()
      })
      if (this.state === "silent") from.pause()
    }
  }
}

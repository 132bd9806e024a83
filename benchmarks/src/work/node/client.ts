// The load for the `http` case, in a process of its own. For each round that its parent asks for, it
// makes that many requests to 127.0.0.1 and answers with how many went as they should.
import { connect } from "node:net"

const CONNECTIONS = 32

/** Requests on one connection until none are left, or until it is the turn of one to be aborted. */
function useConnection(port: number, nextId: () => number | undefined): Promise<number> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: "127.0.0.1", port, noDelay: true }).setEncoding("latin1")
    let id: number | undefined
    let received = ""
    let good = 0
    // A reset, unlike a close, does not hold the port for a minute afterwards.
    const finish = () => (socket.resetAndDestroy(), resolve(good))
    const request = () => {
      received = ""
      id = nextId()
      if (id === undefined) return finish()
      socket.write(`GET /${id % 5 === 4 ? "watch" : "user"}/${id} HTTP/1.1\r\nHost: localhost\r\n\r\n`)
    }
    socket.on("data", (chunk) => {
      received += chunk
      if (!received.includes("}")) return
      if (received.startsWith("HTTP/1.1 200") && received.includes(`{"id":${id}}`)) good++
      if (id! % 5 === 4) finish()
      else request()
    })
    socket.on("connect", request).on("error", reject)
    socket.on("end", () => reject(new Error(`The server closed the connection during request ${id}.`)))
  })
}

process.on("message", async ({ port, requests }: { port: number; requests: number }) => {
  let issued = 0
  let good = 0
  const nextId = () => (issued < requests ? issued++ : undefined)
  const user = async () => {
    while (issued < requests) {
      const more = await useConnection(port, nextId)
      good += more
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, user))
  process.send!(good)
})
process.on("disconnect", () => process.exit())

import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net"

/** A loopback proxy in front of a port, which can be cut. */
export class Relay {
  /** Sees each connection's two ends. */
  onConnection: (client: Socket, server: Socket) => void = () => {}
  private readonly listener: Server
  private readonly sockets = new Set<Socket>()
  private state: "up" | "reset" | "silent" = "up"
  private heldUp: Array<() => void> = []

  private constructor(target: number) {
    this.listener = createServer({ allowHalfOpen: true }, (client) => this.accept(client, target))
  }

  static async to(port: number): Promise<Relay> {
    const relay = new Relay(port)
    await once(relay.listener.listen(0, "127.0.0.1"), "listening")
    return relay
  }

  get port(): number {
    return (this.listener.address() as AddressInfo).port
  }

  /** Breaks every connection, and each new one, as a server that has crashed does. */
  reset(): void {
    this.state = "reset"
    for (const socket of this.sockets) socket.destroy()
  }

  /** Passes nothing on, not even that a side has closed, as a broken network does. */
  silence(): void {
    this.state = "silent"
  }

  /** Lets through what was held up, however stale, and all that follows. */
  restore(): void {
    this.state = "up"
    for (const step of this.heldUp.splice(0)) step()
  }

  close(): void {
    this.reset()
    this.listener.close()
  }

  private accept(client: Socket, port: number): void {
    if (this.state === "reset") return void client.destroy()
    const server = connect({ port, host: "127.0.0.1", allowHalfOpen: true })
    this.pipe(client, server)
    this.pipe(server, client)
    this.onConnection(client, server)
  }

  private pipe(from: Socket, to: Socket): void {
    const pass = (step: () => void): void => void (this.state === "silent" ? this.heldUp.push(step) : step())
    this.sockets.add(from.setNoDelay())
    from.on("data", (bytes) => pass(() => to.write(bytes))).on("error", () => {})
    from.on("end", () => pass(() => to.end()))
    from.on("close", () => {
      this.sockets.delete(from)
      pass(() => to.destroySoon())
    })
  }
}

import type { IncomingMessage, Server, ServerResponse } from "node:http"
import type { Socket } from "node:net"

/** A server's open connections, and the ways to close them without losing a response. */
export class Connections {
  private readonly server: Server
  /** Each with the response to its latest request, while that is open. */
  private readonly sockets = new Map<Socket, ServerResponse | undefined>()
  /** The responses that were told to end their connection. Undefined until the drain begins. */
  private told: WeakSet<ServerResponse> | undefined = undefined

  constructor(server: Server) {
    this.server = server
    if (server.listening) for (const socket of acceptedBy(server)) this.add(socket)
  }

  add(socket: Socket): void {
    this.sockets.set(socket, undefined)
    socket.once("close", () => this.sockets.delete(socket))
  }

  addRequest({ socket }: IncomingMessage, response: ServerResponse): void {
    if (!this.sockets.has(socket)) {
      if (socket.destroyed) return
      this.add(socket)
    }
    if (this.told !== undefined) {
      const previous = this.sockets.get(socket)
      if (previous?.headersSent === false && this.told.has(previous)) previous.removeHeader("connection")
      this.tellToEnd(response)
    }
    this.sockets.set(socket, response)
    response.on("close", () => {
      if (this.sockets.get(socket) === response) this.sockets.set(socket, undefined)
    })
  }

  /** From now on the last response of each connection ends it. An earlier one would cut off those that queue behind it. */
  endAfterLastResponse(): void {
    this.told = new WeakSet()
    for (const response of this.sockets.values()) if (response !== undefined) this.tellToEnd(response)
  }

  closeIdle(): void {
    let isSending = false
    for (const socket of this.sockets.keys()) {
      // Browsers open spare connections, and Node counts one that has sent nothing as busy.
      if (socket.bytesRead === 0) socket.destroy()
      else if (socket.writableLength > 0) isSending = true
    }
    // Node counts a response as done at `end()`, and would cut off the part that is not yet sent.
    if (!isSending) this.server.closeIdleConnections()
  }

  closeAll(): void {
    this.server.closeAllConnections()
    for (const socket of this.sockets.keys()) socket.destroy()
  }

  private tellToEnd(response: ServerResponse): void {
    if (response.headersSent || response.getHeader("connection") === "close") return
    response.setHeader("connection", "close")
    this.told?.add(response)
  }
}

/** A server forgets a connection once it is upgraded, so only the process's own list has those from before `serve`. */
function acceptedBy(server: Server): Socket[] {
  const host = process as { _getActiveHandles?(): Array<Socket & { server?: unknown }> }
  return host._getActiveHandles?.().filter((handle) => handle.server === server && !handle.destroyed) ?? []
}

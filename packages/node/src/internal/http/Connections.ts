import type { IncomingMessage, Server, ServerResponse } from "node:http"
import type { Socket } from "node:net"

/** A server's open connections, and the ways to close them without losing a response. */
export class Connections {
  private readonly server: Server
  private readonly sockets = new Set<Socket>()
  /** The last response of each connection on which requests are pipelined, while it is open. */
  private readonly queued = new WeakMap<Socket, ServerResponse>()
  /** The responses that were told to end their connection. Undefined until the drain begins. */
  private told: WeakSet<ServerResponse> | undefined = undefined

  constructor(server: Server) {
    this.server = server
    if (server.listening) for (const socket of acceptedBy(server)) this.add(socket)
  }

  add(socket: Socket): void {
    this.sockets.add(socket)
    socket.once("close", () => this.sockets.delete(socket))
  }

  addRequest({ socket }: IncomingMessage, response: ServerResponse): void {
    if (this.told !== undefined) {
      const previous = this.lastResponseOn(socket)
      if (previous?.headersSent === false && this.told.has(previous)) previous.removeHeader("connection")
      this.tellToEnd(response)
    }
    if (response.socket === null) this.enqueue(socket, response)
  }

  /** From now on the last response of each connection ends it. An earlier one would cut off those that queue behind it. */
  endAfterLastResponse(): void {
    this.told = new WeakSet()
    for (const socket of this.sockets) this.tellToEnd(this.lastResponseOn(socket))
  }

  closeIdle(): void {
    let isSending = false
    for (const socket of this.sockets) {
      // Browsers open spare connections, and Node counts one that has sent nothing as busy.
      if (socket.bytesRead === 0) socket.destroy()
      else if (socket.writableLength > 0) isSending = true
    }
    // Node counts a response as done at `end()`, and would cut off the part that is not yet sent.
    if (!isSending) this.server.closeIdleConnections()
  }

  closeAll(): void {
    this.server.closeAllConnections()
    for (const socket of this.sockets) socket.destroy()
  }

  private enqueue(socket: Socket, response: ServerResponse): void {
    this.queued.set(socket, response)
    response.once("close", () => this.queued.get(socket) === response && this.queued.delete(socket))
  }

  /** Reading Node's own note spares every request a listener. Without it, only a header would be missing. */
  private lastResponseOn(
    socket: Socket & { _httpMessage?: ServerResponse | null },
  ): ServerResponse | undefined {
    return this.queued.get(socket) ?? socket._httpMessage ?? undefined
  }

  private tellToEnd(response: ServerResponse | undefined): void {
    if (response?.headersSent !== false || response.getHeader("connection") === "close") return
    response.setHeader("connection", "close")
    this.told?.add(response)
  }
}

/** A server forgets a connection once it is upgraded, so only the process's own list has those from before `serve`. */
function acceptedBy(server: Server): Socket[] {
  const host = process as { _getActiveHandles?(): Array<Socket & { server?: unknown }> }
  return host._getActiveHandles?.().filter((handle) => handle.server === server && !handle.destroyed) ?? []
}

// The callback API that the bridge wraps. It knows nothing of Korou, as a vendor's would not.
import { createConnection } from "node:net"
import { createInterface } from "node:readline"

/** A command for the device. Its reply carries the same `id`. */
export interface Request {
  readonly id: number
  readonly command: string
}

/** The device's answer. Replies come in any order, or never. */
export interface Reply {
  readonly id: number
  readonly ok: boolean
  readonly text: string
}

/** What a link calls back. */
export interface Listener {
  onOpen(): void
  onReply(reply: Reply): void
  /** Called once, with the error that ended the link, if one did. */
  onClose(error: Error | null): void
}

/** A connection to the device. */
export interface Link {
  /** Calls `onSent` once the request has left, or with the reason why it has not. */
  send(request: Request, onSent: (error?: Error | null) => void): void
  close(): void
}

/** Connects to the device on a port of this machine. Each message is a line of JSON. */
export function connect(port: number, listener: Listener): Link {
  let failure: Error | null = null
  const socket = createConnection(port, "127.0.0.1", () => listener.onOpen())
  socket.on("close", () => listener.onClose(failure))
  // readline passes on the socket's errors.
  createInterface(socket)
    .on("error", (error: Error) => (failure = error))
    .on("line", (line) => {
      const reply = parseReply(line)
      if (reply === null) socket.destroy(new Error("The device sent a line that is not a reply"))
      else if (!socket.destroyed) listener.onReply(reply)
    })
  return {
    send: (request, onSent) => void socket.write(`${JSON.stringify(request)}\n`, onSent),
    close: () => void socket.destroy(),
  }
}

function parseReply(line: string): Reply | null {
  try {
    const { id, ok, text }: Record<string, unknown> = JSON.parse(line)
    return typeof id === "number" && typeof ok === "boolean" && typeof text === "string"
      ? { id, ok, text }
      : null
  } catch {
    return null
  }
}

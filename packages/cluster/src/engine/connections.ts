import type { Socket as Connection } from "node:net"
import * as NodeSocket from "@effect/platform-node/NodeSocket"
import * as Effect from "effect/Effect"
import { type Socket, SocketError, SocketOpenError } from "effect/socket/Socket"

/** Sends all that is written in one tick together. Else each message costs a system call at both ends. */
export function coalesceWrites(connection: Connection): void {
  const write = connection.write.bind(connection)
  const flush = (): void => connection.uncork()
  connection.write = (chunk: Uint8Array | string): boolean => {
    if (connection.writableCorked === 0) {
      connection.cork()
      process.nextTick(flush)
    }
    write(chunk)
    // Else each request of a burst would add its own listeners, to wait for a drain that holds nothing back.
    return true
  }
}

/** Ends the calls and flows of a caller that has vanished. One that lives pings four times in `failoverTime`. */
export function closeWhenSilent(connection: Connection, failoverMillis: number): void {
  if (connection.destroyed) return
  let bytesRead = 0
  let silentRounds = 0
  // In rounds, so that a pause of this process is not held against the caller.
  const timer = setInterval(() => {
    silentRounds = connection.bytesRead === bytesRead ? silentRounds + 1 : 0
    bytesRead = connection.bytesRead
    if (silentRounds === 4) connection.destroy()
  }, failoverMillis / 4).unref()
  connection.once("close", () => clearInterval(timer))
}

/** The engine's socket over what `connect` makes, which it calls again after each failure. */
export function socketOver(
  connect: () => Connection,
  readyEvent: string,
  openTimeout: number,
): Effect.Effect<Socket> {
  const made = Effect.acquireRelease(Effect.sync(connect), (connection) =>
    Effect.sync(() => connection.destroy()),
  )
  const opened = Effect.flatMap(made, (connection) =>
    Effect.callback<Connection, SocketError>((resume) => {
      coalesceWrites(connection)
      connection.once(readyEvent, () => resume(Effect.succeed(connection)))
      connection.on("error", (cause) =>
        resume(Effect.fail(new SocketError({ reason: new SocketOpenError({ kind: "Unknown", cause }) }))),
      )
    }),
  )
  return NodeSocket.fromDuplex(opened, { openTimeout })
}

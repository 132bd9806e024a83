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
    return write(chunk)
  }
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

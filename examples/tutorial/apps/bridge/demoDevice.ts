import { once } from "node:events"
import { type AddressInfo, createServer, type Server, type Socket } from "node:net"
import { createInterface } from "node:readline"
import type { Reply } from "./sdk.ts"

/** The demo device's commands. */
export const COMMANDS = "echo TEXT, wait MILLISECONDS, ignore, hangup"

/** Starts a device to talk to, on a free port of this machine. */
export async function startDemoDevice(): Promise<{ server: Server; port: number }> {
  const server = createServer((socket) => {
    createInterface(socket)
      .on("error", () => socket.destroy())
      .on("line", (line) => {
        try {
          obey(socket, JSON.parse(line))
        } catch {
          socket.destroy()
        }
      })
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return { server, port: (server.address() as AddressInfo).port }
}

function obey(socket: Socket, { id, command }: { id: number; command: string }): void {
  const answer = (ok: boolean, text: string) => {
    if (socket.writable) socket.write(`${JSON.stringify({ id, ok, text } satisfies Reply)}\n`)
  }
  const millis = /^wait (\d{1,9})$/.exec(command)?.[1]
  if (command.startsWith("echo ")) answer(true, command.slice("echo ".length))
  else if (millis !== undefined) setTimeout(answer, Number(millis), true, `waited ${millis} ms`).unref()
  else if (command === "hangup") socket.end()
  else if (command !== "ignore") answer(false, `Unknown command. Try: ${COMMANDS}`)
}

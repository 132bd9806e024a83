import { once } from "node:events"
import { createConnection, createServer } from "node:net"
import { createInterface } from "node:readline"
import { expect, test } from "vitest"
import { listen, startApp } from "./support.ts"

const PATIENT = ["--timeout", 3_600_000]
const linesOf = (text) => text.trimEnd().split("\n")
const reply = (id, text) => `${JSON.stringify({ id, ok: true, text })}\n`

/** Runs `commands` against a device that hears them all, and then does as `act` says. */
async function withDevice(commands, act) {
  const device = createServer((socket) => {
    const requests = []
    createInterface(socket)
      .on("error", () => {})
      .on("line", (line) => requests.push(JSON.parse(line)) === commands.length && act(socket, requests))
  })
  return startApp("bridge", "--port", await listen(device), ...PATIENT, ...commands)
}

test("the tour gives each of its commands an outcome", async () => {
  const { code, stdout } = await startApp("bridge").ended
  const commands = linesOf(stdout).map((line) => line.split(" -> ")[0])
  expect([code, commands.sort()]).toEqual([0, ["dance", "echo hello", "ignore", "wait 300"]])
  expect(stdout).toContain("ignore -> failed: Timed out waiting for 1000 ms")
})

test("the demo device answers, refuses and keeps text as it is", async () => {
  const { code, stdout } = await startApp("bridge", ...PATIENT, "wait 1", 'echo a\n"b"', "dance").ended
  expect(linesOf(stdout).sort()).toEqual([
    '"echo a\\n\\"b\\"" -> "a\\n\\"b\\""',
    expect.stringContaining("dance -> failed: Unknown command"),
    "wait 1 -> waited 1 ms",
  ])
  expect(code).toBe(1)
})

test("a burst of replies in reverse order reaches the right callers", async () => {
  const commands = Array.from({ length: 500 }, (_, n) => `c${n}`)
  const app = await withDevice(commands, (socket, requests) => {
    socket.write(requests.reduceRight((all, { id, command }) => all + reply(id, `re ${command}`), ""))
  })
  const { code, stdout } = await app.ended
  expect([code, linesOf(stdout)]).toEqual([0, commands.toReversed().map((name) => `${name} -> re ${name}`)])
})

test("a reply that nobody waits for goes to no other caller", async () => {
  const app = await withDevice(["a", "b"], (socket, [a, b]) => {
    socket.write(reply(99, "stray") + reply(a.id, "first") + reply(a.id, "again") + reply(b.id, "second"))
  })
  expect(await app.ended).toEqual({
    code: 0,
    stdout: "a -> first\nb -> second\n",
    stderr: "Nobody waits for reply 99\nNobody waits for reply 1\n",
  })
})

test.each([
  ["hangs up", (socket) => socket.end(), "The device hung up"],
  ["talks nonsense", (socket) => socket.write("?\n"), "The device sent a line that is not a reply"],
])(
  "when the device %s, earlier replies count and the other calls fail at once",
  async (_name, end, reason) => {
    const app = await withDevice(["a", "b"], (socket, [a]) => {
      socket.write(reply(a.id, "done"))
      end(socket)
    })
    const stdout = `a -> done\nb -> failed: The link broke: ${reason}\n`
    expect(await app.ended).toEqual({ code: 1, stdout, stderr: "" })
  },
)

test("with no device there, every call says why", async () => {
  // A client's own port: nothing listens on it, and nothing else can take it.
  const holder = createConnection(await listen(createServer()), "127.0.0.1").on("error", () => {})
  await once(holder, "connect")
  const port = holder.localPort
  const { code, stdout } = await startApp("bridge", "--port", port, ...PATIENT, "a", "b").ended
  const refused = expect.stringContaining("failed: The link broke: connect ECONNREFUSED")
  expect([code, linesOf(stdout)]).toEqual([1, [refused, refused]])
})

test("Ctrl-C cancels the calls without reporting them as failures", async () => {
  const app = await withDevice(["a"], () => app.child.kill("SIGINT"))
  expect(await app.ended).toEqual({ code: 130, stdout: "", stderr: "" })
})

test("a bad timeout is refused", async () => {
  const { code, stderr } = await startApp("bridge", "--timeout", "soon").ended
  expect([code, stderr]).toEqual([2, expect.stringContaining("--timeout must be a whole number")])
})

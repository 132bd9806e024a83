import { IllegalArgumentException, runBlocking } from "korou"
import { clusterReadiness, entity, singleton, withCluster } from "korou/cluster"
import { expect, test } from "vitest"
import { readAddress } from "../src/address.ts"
import { bodyOf, CALL, encode, kindOf } from "../src/wire.ts"

const block = () => ({})
const room = entity("room", block)

// None of these is run, so nothing listens or connects.
test.each([
  [{ hosts: [] }, /unknown option "hosts"/],
  [{ host: room }, /host must be an array/],
  [{ host: [room, room("lobby")] }, /host\[1\] must be what entity\(\) or singleton\(\) returned/],
  [{ host: [room, entity("room", block)] }, /more than one entity named "room"/],
  [{ database: "mysql://user:hunter2@127.0.0.1/db" }, /^(?!.*hunter2).*database must be a URL/],
  [{ address: "runner.invalid:7000" }, /not loopback, so it needs a secret/],
  [{ address: "127.0.0.1.invalid:7000" }, /not loopback, so it needs a secret/],
  [{ address: "0.0.0.0:7000", secret: "a".repeat(16) }, /at which the other runners can reach/],
  [{ address: "[::]:7000", secret: "a".repeat(16) }, /at which the other runners can reach/],
  [{ address: { host: "it's" } }, /a host name or an IP address/],
  [{ address: "127.0.0.1" }, /a host and a port/],
  [{ address: 70_000 }, /from 0 to 65535/],
  [{ address: 7000, listen: "0.0.0.0:7000" }, /0.0.0.0 is not loopback, so it needs a secret/],
  [{ listen: 7000 }, /listen needs an address/],
  [{ address: 7000, listen: "everywhere" }, /listen must be a host and a port/],
  [{ name: "Shop" }, /name must be up to 32 lower-case/],
  [{ name: 'a"; --' }, /name must be up to 32 lower-case/],
  [{ secret: "hunter2" }, /^(?!.*hunter2).*at least 16 characters/],
  [{ failoverTime: 1999 }, /between 2 seconds and an hour/],
  [{ idleTime: 0 }, /idleTime must be more than zero/],
])("withCluster refuses %j at the call", (options, message) => {
  expect(() => withCluster(options, block)).toThrow(IllegalArgumentException)
  expect(() => withCluster(options, block)).toThrow(message)
})

test("an address is loopback unless it says otherwise", () => {
  expect(
    [undefined, 7000, "7000", "localhost:7000", { port: 7000 }, "[::1]:7000"].map((each) =>
      readAddress(each),
    ),
  ).toEqual([
    { host: "127.0.0.1", port: 0 },
    ...Array.from({ length: 4 }, () => ({ host: "127.0.0.1", port: 7000 })),
    { host: "::1", port: 7000 },
  ])
})

test("definitions and references check their arguments", async () => {
  expect(() => entity("", block)).toThrow(/name must be/)
  expect(() => entity("a", async () => ({}))).toThrow(/must not be an async function/)
  expect(() => entity("a", { idle: 1 }, block)).toThrow(/unknown option/)
  expect(() => singleton("a")).toThrow(/block must be/)
  expect(() => room(7)).toThrow(/id must be a string/)
  expect(() => room("a").run(block)).toThrow(/name must be the name of a method/)
  const host = [room, room, singleton("room", block)]
  expect(await runBlocking(() => withCluster({ host }, () => room.name))).toBe("room")
})

test("a cluster of one process is ready while its block runs", async () => {
  const [readiness, during] = await runBlocking(() =>
    withCluster({}, () => [clusterReadiness(), clusterReadiness().value]),
  )
  expect([during, readiness.value]).toEqual([true, false])
  await expect(runBlocking(() => clusterReadiness())).rejects.toThrow(/outside withCluster/)
})

test("a message of another version is refused before its body is read", () => {
  const message = encode(CALL, ["body"], String)
  expect(bodyOf(message)).toEqual(["body"])
  message[0]++
  expect(kindOf(message)).toBeUndefined()
  expect(() => bodyOf(message)).toThrow(/version 2, and speaks version 1/)
})

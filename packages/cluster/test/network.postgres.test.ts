import { once } from "node:events"
import { connect, createServer } from "node:net"
import { freePort, startPostgres } from "@korou/local-postgres"
import {
  awaitCancellation,
  CoroutineScope,
  delay,
  flow,
  NonCancellable,
  runBlocking,
  SupervisorJob,
  withContext,
} from "korou"
import { currentCallId, entity, EntityUnavailableException, singleton } from "korou/cluster"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { joinHere } from "./rig/joinHere.ts"

const SECRET = "the secret of this test"
const patiently = { timeout: 30_000, interval: 50 }
const ids = Array.from({ length: 40 }, (_, index) => `id ${index}`)

vi.setConfig({ testTimeout: 240_000 })

let postgres
let members
let log
beforeEach(async () => {
  postgres = await startPostgres()
  members = CoroutineScope(SupervisorJob())
  log = []
})
afterEach(async () => {
  await members[Symbol.asyncDispose]()
  await postgres.stop()
})

const join = (options) => joinHere(members, { database: postgres.url, failoverTime: 6000, ...options })

function* logged(what) {
  log.push(`began ${what}`)
  try {
    yield* awaitCancellation()
  } finally {
    yield* withContext(NonCancellable, () => delay(50))
    log.push(`ended ${what}`)
  }
}

/** The same type as each runner defines it, knowing its own name. */
const nodeOn = (runner, type = "node") =>
  entity(type, function* (id, scope) {
    if (id === "scoped") scope.launch(() => logged(`scope on ${runner}`))
    return {
      where: () => runner,
      echo: (value) => value,
      fail() {
        throw Object.assign(new RangeError("too much"), { code: "E_MUCH" })
      },
      *sleep(millis) {
        log.push(`sleeping on ${runner}`)
        yield* delay(millis)
        return runner
      },
      wait: () => logged("call"),
      *stuckOn(name) {
        log.push(currentCallId())
        if (name === runner) yield* awaitCancellation()
        return runner
      },
      *pass([next, ...rest]) {
        return next === undefined ? id : yield* node(next).run("pass", rest)
      },
      watch: () => flow(() => logged(`flow on ${runner}`)),
      numbers: (count, padding = "") =>
        flow(function* ({ emit }) {
          for (let number = 0; number < count; number++) {
            log.push(number)
            yield* emit(padding + number)
          }
        }),
    }
  })
const node = nodeOn("nowhere")

const placesOf = (member, type = node) =>
  Promise.all(ids.map((id) => member.run(() => type(id).run("where"))))
const spreadOver = (member, runners, type = node) =>
  vi.waitFor(async () => expect(new Set(await placesOf(member, type))).toEqual(new Set(runners)), patiently)
const logs = (line) => vi.waitFor(() => expect(log).toContain(line), patiently)

test.each([undefined, SECRET])(
  "calls, errors, flows and cancellation cross the network (secret: %s)",
  async (secret) => {
    await Promise.all(["a", "b"].map((name) => join({ host: [nodeOn(name)], secret })))
    const caller = await join({ secret })
    await spreadOver(caller, ["a", "b"])
    const { run, flow: flowOf } = node("x")

    const value = new Map([[1n, [new Date(5), new Uint8Array(1_000_000).fill(7)]]])
    const [date, bytes] = (await caller.run(() => run("echo", value))).get(1n)
    expect([date.getTime(), bytes.length, bytes.at(-1)]).toEqual([5, 1_000_000, 7])
    await expect(caller.run(() => run("fail"))).rejects.toMatchObject({ name: "RangeError", code: "E_MUCH" })
    await expect(caller.run(() => run("pass", [...ids.slice(0, 8), "x"]))).rejects.toThrow(/called itself/)

    const waiting = caller.start(() => run("wait"))
    await logs("began call")
    await runBlocking(() => waiting.cancelAndJoin())
    expect(log).toEqual(["began call", "ended call"])

    log = []
    await caller.run(() =>
      flowOf("numbers", 1000)
        .onEach(() => delay(300))
        .first(),
    )
    expect(log).toHaveLength(64)
    expect(await caller.run(() => flowOf("numbers", 1000).map(Number).toList())).toEqual(
      Array.from({ length: 1000 }, (_, index) => index),
    )
    expect(await caller.run(() => flowOf("numbers", 70, "x".repeat(1_000_000)).count())).toBe(70)
  },
)

test("a type goes only to the runners that host it, and one that nobody hosts is refused at once", async () => {
  const odd = "it's; an \"odd\" name, and longer than the engine's column allows"
  const [a] = await Promise.all([
    join({ host: [nodeOn("a")] }),
    join({ host: [nodeOn("b"), nodeOn("b", odd)] }),
  ])
  await spreadOver(a, ["a", "b"])
  expect(new Set(await placesOf(a, nodeOn("", odd)))).toEqual(new Set(["b"]))
  await expect(a.run(() => nodeOn("", "absent")("x").run("where"))).rejects.toThrow(
    /no runner hosts the type "absent"/,
  )
})

test("a slow method is not taken for a lost runner", async () => {
  await join({ host: [nodeOn("a")], failoverTime: 4000 })
  const caller = await join({ failoverTime: 4000 })
  expect(await caller.run(() => node("x").run("sleep", 11_000))).toBe("a")
  expect(log).toEqual(["sleeping on a"])
})

describe("a runner that leaves", () => {
  test("finishes a short call, hands on a long one with its id, and cleans up before its successor starts", async () => {
    const sweeperOn = (runner) => singleton("sweeper", () => logged(`singleton on ${runner}`))
    const runners = {}
    for (const name of ["a", "b"]) runners[name] = await join({ host: [nodeOn(name), sweeperOn(name)] })
    const caller = await join({})
    await spreadOver(caller, ["a", "b"])
    // Every shard has settled once each of many ids stays where it is.
    let places
    await vi.waitFor(
      async () => {
        const before = places
        places = await placesOf(caller)
        expect(places).toEqual(before)
      },
      { ...patiently, interval: 1500 },
    )
    const leaver = await caller.run(() => node("scoped").run("where"))
    const heir = leaver === "a" ? "b" : "a"
    const [first, second] = ids.filter((_, index) => places[index] === leaver)

    const stuck = caller.run(() => node(first).run("stuckOn", leaver))
    const watching = caller.run(() => node(second).flow("watch").collect()).catch((failure) => failure)
    await logs(`began flow on ${leaver}`)
    const short = caller.run(() => node(second).run("sleep", 500))
    await logs(`sleeping on ${leaver}`)
    await runners[leaver].leave()

    expect([await short, await stuck]).toEqual([leaver, heir])
    const callIds = log.filter((line) => /^[\da-f-]{36}$/.test(line))
    expect(callIds).toEqual([callIds[0], callIds[0]])
    expect(await watching).toBeInstanceOf(EntityUnavailableException)
    expect(await caller.run(() => node("scoped").run("where"))).toBe(heir)
    expect(log.filter((line) => line.includes("flow"))).toEqual([
      `began flow on ${leaver}`,
      `ended flow on ${leaver}`,
    ])
    await vi.waitFor(
      () => expect(log.findLast((line) => line.includes("singleton"))).toBe(`began singleton on ${heir}`),
      patiently,
    )
    for (const what of ["scope", "singleton"]) {
      const events = log.filter((line) => line.includes(what)).map((line) => line.split(" ")[0])
      expect(events).toEqual(events.map((_, index) => (index % 2 === 0 ? "began" : "ended")))
    }
  })

  test("and has no successor, is an exception to a caller, who can also be cancelled meanwhile", async () => {
    const runner = await join({ host: [nodeOn("a")] })
    const caller = await join({})
    await caller.run(() => node("x").run("where"))
    await runner.leave()
    const [patient, impatient] = [0, 1].map(() => caller.start(() => node("x").run("where")))
    await runBlocking(function* () {
      yield* delay(100)
      yield* impatient.cancelAndJoin()
    })
    expect(impatient.getCompletionExceptionOrNull().name).toBe("JobCancellationException")
    expect(patient.isActive).toBe(true)
    await expect(patient.asPromise()).rejects.toThrow(
      'node("x") is unavailable: no runner has served it for 11 seconds. No runner that hosts the type is left.',
    )
    expect(caller.logged.join()).toContain('calls to entities of the type "node" fail')
  })
})

test("a runner that joins ends the flows of the entities that move to it, and no others", async () => {
  // No lease runs out in this test, so only a release moves a shard.
  const failoverTime = "10 minutes"
  const a = await join({ host: [nodeOn("a")], failoverTime })
  const collectors = ids.map((id) => a.start(() => node(id).flow("watch").collect()))
  await vi.waitFor(() => expect(log).toHaveLength(ids.length), patiently)
  const b = await join({ host: [nodeOn("b")], failoverTime })
  await spreadOver(a, ["a", "b"])
  await vi.waitFor(async () => {
    const ends = collectors.map((each) =>
      each.isCompleted ? each.getCompletionExceptionOrNull().name : "open",
    )
    expect(ends).toEqual(
      (await placesOf(a)).map((place) => (place === "a" ? "open" : "EntityUnavailableException")),
    )
  }, patiently)
  expect(log).not.toContain("began flow on b")
  await b.leave()
  await spreadOver(a, ["a"])
})

test("a runner's calls to its own entities finish there, and can be cancelled, while those entities move", async () => {
  const failoverTime = "10 minutes"
  const a = await join({ host: [nodeOn("a")], failoverTime })
  await placesOf(a)
  const waiting = a.start(() => node(ids[0]).run("wait"))
  await logs("began call")
  await runBlocking(() => waiting.cancelAndJoin())
  expect(log).toEqual(["began call", "ended call"])

  const sleeping = Promise.all(ids.map((id) => a.run(() => node(id).run("sleep", 6000))))
  await join({ host: [nodeOn("b")], failoverTime })
  expect(new Set(await sleeping)).toEqual(new Set(["a"]))
  await spreadOver(a, ["a", "b"])
})

describe("the secret", () => {
  test.each([
    [SECRET, "some other secret, as long", /has another secret/],
    [SECRET, undefined, /has a secret, and this process has none/],
    [undefined, SECRET, /has no secret, and this process has one/],
  ])("%s against %s is an error at the start", async (theirs, ours, message) => {
    const a = await join({ host: [nodeOn("a")], secret: theirs })
    await a.run(() => node("x").run("where"))
    await expect(join({ secret: ours })).rejects.toThrow(message)
    await expect(join({ host: [nodeOn("b")], secret: ours })).rejects.toThrow(message)
    expect(new Set(await placesOf(a))).toEqual(new Set(["a"]))
  })

  test.each([undefined, "some other secret, as long"])(
    "keeps out a caller with %s that joined first",
    async (secret) => {
      const outsider = await join({ secret, failoverTime: 2000 })
      const address = await freePort()
      const a = await join({ host: [nodeOn("a")], secret: SECRET, address })
      await a.run(() => node("x").run("where"))
      // A connection that never begins its handshake must not hold up shutdown.
      const silent = connect(address, "127.0.0.1").on("error", () => {})
      await expect(outsider.run(() => node("x").run("sleep", 0))).rejects.toThrow(EntityUnavailableException)
      expect(log).toEqual([])
      await a.leave()
      silent.destroy()
    },
  )
})

test("a database that refuses, or a port that is taken, is an error at the start", async () => {
  const failure = await join({ database: postgres.url.replace(/:\w+@/, ":hunter2@") }).catch((each) => each)
  expect(failure.message).toMatch(/^withCluster could not use the database: .*password authentication failed/)
  expect(failure.message).not.toContain("hunter2")

  await using squatter = createServer().listen(0, "127.0.0.1")
  await once(squatter, "listening")
  await expect(join({ host: [node], address: squatter.address().port })).rejects.toThrow(
    /could not listen on 127.0.0.1:\d+: .*EADDRINUSE/,
  )
})

import { freePort, Relay, startPostgres } from "@korou/local-postgres"
import {
  async,
  awaitAll,
  awaitCancellation,
  CoroutineScope,
  delay,
  NonCancellable,
  SupervisorJob,
  withContext,
} from "korou"
import { entity } from "korou/cluster"
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest"
import { joinHere } from "./rig/joinHere.ts"
import { eventually, IDS } from "./rig/Rig.ts"

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 })

let postgres
let members
let clusters = 0
beforeAll(async () => void (postgres = await startPostgres()))
afterAll(() => postgres.stop())
beforeEach(() => {
  members = CoroutineScope(SupervisorJob())
  clusters++
})
afterEach(() => members[Symbol.asyncDispose]())

const join = (options) => joinHere(members, { database: postgres.url, name: `test-${clusters}`, ...options })
const nodeOn = (runner) => entity("node", () => ({ where: () => runner, size: (text) => text.length }))
const node = nodeOn("nowhere")
const placesOf = async (member, type = node) =>
  member.run(() => awaitAll(IDS.map((id) => async(() => type(id).run("where")))))

test("clusters with different names share a database, and not their calls or settings", async () => {
  const settings = [
    { name: undefined },
    { name: "shop", failoverTime: 20_000 },
    { name: "shop_2", secret: "s".repeat(16) },
  ]
  const runners = await Promise.all(settings.map((each, index) => join({ ...each, host: [nodeOn(index)] })))
  for (const [index, runner] of runners.entries())
    expect(new Set(await placesOf(runner))).toEqual(new Set([index]))
})

test("a runner listens apart from the address at which it is reached", async () => {
  const listen = await freePort()
  const relay = await Relay.to(listen)
  onTestFinished(() => relay.close())
  await join({ host: [nodeOn("a")], address: relay.port, listen })
  const caller = await join({})
  expect(new Set(await placesOf(caller))).toEqual(new Set(["a"]))
  relay.reset()
  await eventually(() => expect(caller.logged.join()).toContain(`127.0.0.1:${relay.port} is unreachable`))
  relay.restore()
  await eventually(() => expect(caller.logged.join()).toContain(`127.0.0.1:${relay.port} is reachable again`))
})

test("a caller is ready from the start, not without the database, and not once it leaves", async () => {
  const relay = await Relay.to(postgres.port)
  onTestFinished(() => relay.close())
  const database = postgres.url.replace(`:${postgres.port}/`, `:${relay.port}/`)
  const { readiness, logged, leave } = await join({ database, failoverTime: 6000 })
  expect(readiness.value).toBe(true)
  relay.reset()
  await eventually(() => expect(readiness.value).toBe(false))
  expect(logged.join()).toContain("not ready: it cannot read the list of runners")
  relay.restore()
  await eventually(() => expect(readiness.value).toBe(true))
  await leave()
  expect(readiness.value).toBe(false)
})

test("another failoverTime is refused while a runner has the old one", async () => {
  const old = await join({ host: [nodeOn("old")], failoverTime: 30_000 })
  const refusal = /has a failoverTime of 30 seconds, and this process has \d+\. .*stop every runner first/
  for (const failoverTime of [20_000, 40_000])
    await expect(join({ host: [nodeOn("new")], failoverTime })).rejects.toThrow(refusal)
  await expect(join({ failoverTime: 10_000 })).rejects.toThrow(refusal)
  const caller = await join({ failoverTime: 20_000 })
  expect(new Set(await placesOf(caller))).toEqual(new Set(["old"]))
  await old.leave()
  await join({ host: [nodeOn("new")], failoverTime: 20_000 })
  expect(new Set(await placesOf(caller))).toEqual(new Set(["new"]))
})

test.each([0, 1])(
  "in the drain, a method that calls its own runner's entities finishes there once (%i heirs)",
  async (heirs) => {
    const runs = []
    const gate = { isOpen: false }
    const frontOn = (runner) =>
      entity("front", () => ({
        where: () => runner,
        *forward() {
          runs.push(runner)
          while (!gate.isOpen) yield* delay(10)
          return yield* awaitAll(IDS.map((id) => async(() => node(id).run("where"))))
        },
      }))
    const failoverTime = "10 minutes"
    const leaver = await join({ host: [frontOn("a"), nodeOn("a")], failoverTime })
    const caller = await join({ failoverTime })
    let id = "0"
    if (heirs > 0) {
      await join({ host: [frontOn("b")], failoverTime })
      await eventually(async () => expect(await placesOf(caller, frontOn(""))).toContain("b"))
      id = IDS[(await placesOf(caller, frontOn(""))).indexOf("a")]
    }
    const result = caller.run(() => frontOn("")(id).run("forward"))
    await eventually(() => expect(runs).toEqual(["a"]))
    const left = leaver.leave()
    await eventually(() => expect(leaver.readiness.value).toBe(false))
    // The others are served meanwhile.
    expect(new Set(await placesOf(caller))).toEqual(new Set(["a"]))
    gate.isOpen = true
    expect(new Set(await result)).toEqual(new Set(["a"]))
    await left
    expect(runs).toEqual(["a"])
    expect(leaver.logged).toEqual([])
  },
)

test("two entities of one runner whose cleanups call each other move in turn, each after its cleanup", async () => {
  const alive = new Set()
  const outcomes = []
  const friendOn = (runner) =>
    entity("friend", function* (id, scope) {
      outcomes.push(alive.has(id) ? `${id} has started twice` : "fine")
      alive.add(id)
      scope.launch(function* () {
        try {
          yield* awaitCancellation()
        } finally {
          if (runner === "a") yield* withContext(NonCancellable, () => friend(String(id ^ 1)).run("where"))
          alive.delete(id)
        }
      })
      return { where: () => runner }
    })
  const friend = friendOn("")
  const failoverTime = "10 minutes"
  const a = await join({ host: [friendOn("a")], failoverTime })
  await placesOf(a, friend)
  const b = await join({ host: [friendOn("b")], failoverTime })
  await eventually(async () => expect(await placesOf(a, friend)).toContain("b"))
  await a.leave()
  expect(new Set(await placesOf(b, friend))).toEqual(new Set(["b"]))
  expect(new Set(outcomes)).toEqual(new Set(["fine"]))
  expect(a.logged).toEqual([])
})

test("a burst of large calls prints no warning", async () => {
  const warnings = []
  const note = (warning) => warnings.push(warning.message)
  process.on("warning", note)
  onTestFinished(() => void process.off("warning", note))
  await join({ host: [nodeOn("a")], failoverTime: "1 minute" })
  const caller = await join({ failoverTime: "1 minute" })
  await placesOf(caller)
  const text = "x".repeat(20_000)
  const burst = () =>
    awaitAll(Array.from({ length: 600 }, (_, id) => async(() => node(String(id)).run("size", text))))
  expect(new Set(await caller.run(burst))).toEqual(new Set([20_000]))
  expect(warnings).toEqual([])
})

import { cpSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest"
import { root } from "./commands.ts"
import { expectKotlinsTraces, writePrograms } from "./programs.ts"
import { startWorker } from "./workerd.ts"

const { tools } = inject("installed")
const programs = join(tools, "workerd-programs")
const AT_A_TIME = 20

const SETTINGS = [
  { name: "without Node compatibility", date: "2026-06-01", flags: [] },
  { name: "with nodejs_als", date: "2026-06-01", flags: ["nodejs_als"] },
  { name: "with Node compatibility", date: "2026-12-01", flags: [] },
]

const numbers = (count) => Array.from({ length: count }, (_, index) => index)

/** Maps `items` with as many calls of `action` in progress as there are clients. */
async function byClients(items, action) {
  const results = []
  const queue = items.entries()
  const client = async () => {
    for (const [index, item] of queue) results[index] = await action(item)
  }
  await Promise.all(numbers(AT_A_TIME).map(client))
  return results
}

beforeAll(() => {
  writePrograms(programs)
  cpSync(join(root, "test/randomRequest.js"), join(programs, "randomRequest.js"))
}, 300_000)

describe.each(SETTINGS)("workerd $name", { timeout: 300_000 }, (settings) => {
  let worker
  const ask = (route, body = null) => worker.ask(`/${route}`, body)
  const eventually = (prefix) => expect.poll(() => ask("events", prefix), { timeout: 60_000 })

  beforeAll(async () => {
    worker = await startWorker(tools, "workerd/worker.js", { ...settings, objects: ["Counter"] })
  }, 300_000)
  afterAll(() => worker?.stop())

  test("a handler answers overlapping requests, and its children outlive them", async () => {
    const names = numbers(60).map((index) => `child ${index}`)
    expect(await byClients(names, (name) => ask("handler", name))).toEqual(names)
    await eventually("child").toHaveLength(names.length)
  })

  test("random programs that share locks and cancel each other stay in their own requests", async () => {
    const results = await byClients(numbers(300), (seed) => ask("random", seed))
    const all = (key) => [...new Set(results.flatMap((result) => result[key]))]
    expect(all("strayed")).toEqual([])
    expect(all("checked")).toEqual(expect.arrayContaining(["an Effect", "a job's signal", "after lock"]))
  })

  test("the coroutines of one request share one queue", async () => {
    const orders = await byClients(numbers(AT_A_TIME), () => ask("order"))
    expect(new Set(orders.map(String))).toEqual(new Set(["a1,b1,a2,b2,first,second,set"]))
  })

  test("a yielding loop lets timers in, though the clock stands still", async () => {
    expect(await ask("spin")).toBe(null)
  })

  test("a scope's coroutine, and what a cancelled caller left behind, outlive the response", async () => {
    expect(await byClients(["scoped 1", "scoped 2"], (name) => ask("outlive", name))).toEqual([false, false])
    await ask("leaveBehind")
    await eventually("scoped").toHaveLength(2)
    await eventually("released").toHaveLength(1)
  })

  test("an actor of the module serves every request, and sees none of their stores", async () => {
    expect(await ask("double", -1)).toBe("not waiting")
    await eventually("doubled").toEqual(["doubled -1"])
    const answers = await byClients(numbers(AT_A_TIME), (value) => ask("double", value))
    expect(answers).toEqual(numbers(AT_A_TIME).map((value) => [value * 2, null]))
  })

  test("a request can wait for another's Deferred, or start a lazy one whose request has ended", async () => {
    const ways = ["promise", "fiber", "promise", "fiber"]
    expect(await byClients(ways, (how) => ask("cached", how))).toEqual([true, true, true, true])
    expect([await ask("lazy"), await ask("lazy")]).toEqual(["made", "started"])
  })

  test("a request that stops waiting for a shared promise does not take another's wait with it", async () => {
    expect(await ask("awaitLate", 1)).toBe(null)
    const patient = ask("awaitLate", 200_000)
    await eventually("awaiting").toHaveLength(2)
    await ask("settleLate")
    expect(await patient).toBe("settled")
  })

  test("Durable Objects share a lock, and each keeps to its own storage", async () => {
    const names = numbers(40).map((index) => "ab"[index % 2])
    const counts = await byClients(names, (name) => ask("count", name))
    expect(counts.toSorted((a, b) => a - b)).toEqual(numbers(40).map((index) => (index >> 1) + 1))
  })

  test.each(["blockConcurrencyWhile", "transaction"])("a coroutine can suspend inside %s", async (how) => {
    expect(await byClients([how, how, how], (each) => ask("block", each))).toEqual(
      Array(3).fill("undisturbed"),
    )
  })

  test("there can be more delays than workerd allows timers", async () => {
    expect(await ask("crowd")).toBe(20_000)
  })

  test("an object that aborts in the middle of a step harms no other request", async () => {
    await expect(ask("reset")).rejects.toThrow()
    expect(String(await ask("order"))).toBe("a1,b1,a2,b2,first,second,set")
    expect(await ask("publish")).toBe("published")
  })

  test("a request that workerd drops gives up its lock and its subscription", async () => {
    await expect(ask("drop")).rejects.toThrow()
    expect(await ask("publish")).toBe("published")
    expect(await ask("events", "dropped")).toEqual(["dropped, with the store undefined"])
  })

  test("the recorded programs do what Kotlin did", async () => {
    const recorded = JSON.parse(readFileSync(join(programs, "recorded.json"), "utf8"))
    const tracesOf = async (all) => {
      const batches = Object.values(Object.groupBy(all, (_, index) => Math.floor(index / 10)))
      return (await byClients(batches, (batch) => ask("recorded", batch))).flat()
    }
    const result = join(programs, `traces ${settings.name}.json`)
    const traces = {
      sample: await tracesOf(recorded.sample),
      mismatches: await tracesOf(recorded.mismatches),
    }
    writeFileSync(result, JSON.stringify(traces))
    expectKotlinsTraces(result)
  })
})

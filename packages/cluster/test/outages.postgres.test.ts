import { describe, expect, test, vi } from "vitest"
import { eventually, IDS, Rig } from "./rig/Rig.ts"

const FAILOVER = 8000
const FOR_EVER = 600_000

vi.setConfig({ testTimeout: 600_000, maxConcurrency: 4 })

const joinAll = (rig, slots, host) => Promise.all(slots.map((slot) => rig.join(slot, host)))
const prints = (member, pattern) => eventually(() => expect(member.output).toMatch(pattern))
const becomes = (rig, { who }, isReady) =>
  eventually(() => expect(rig.events({ who, what: "readiness" }).at(-1).isReady).toBe(isReady))
const idsOn = (places, { who }) => IDS.filter((_, index) => places[index] === who)

describe.concurrent("in a cluster of processes", () => {
  test("a runner that restarts on its address with other types is learnt, even if nobody saw it go", async () => {
    await using rig = await Rig.start(2, FAILOVER)
    const [first, other] = await joinAll(rig, [0, 1], ["user"])
    await rig.settled(other, [first, other])
    other.child.kill("SIGSTOP")
    await first.stop("SIGKILL")
    const again = await rig.join(0, ["user", "cart"])
    other.child.kill("SIGCONT")
    await rig.settled(other, [again], "cart")
    await again.stop("SIGTERM")
    await rig.settled(other, [other])
  })

  test.each([
    ["makes the health check", 0, "reset"],
    ["does not make the health check", 1, "silence"],
  ])(
    "a runner that is cut off, and %s, loses its entities to those that reach each other",
    async (_, offset, cut) => {
      await using rig = await Rig.start(3, FAILOVER)
      const runners = await joinAll(rig, [0, 1, 2], ["user"])
      await rig.settled(runners[0], runners)
      // The shard of the engine's health check.
      const [checker] = await rig.query("SELECT address FROM korou_locks WHERE shard_id = 'default:10'")
      const lonely = runners[(runners.findIndex(({ address }) => address === checker.address) + offset) % 3]
      const others = runners.filter((runner) => runner !== lonely)

      for (const link of rig.linksOf(lonely.slot)) link[cut]()
      await becomes(rig, lonely, false)
      await rig.settled(others[0], others)
      await prints(lonely, /not ready: it is cut off from the other runners/)
      for (const other of others) {
        await prints(other, `the runner at ${lonely.address} is unreachable`)
        expect(other.output).not.toContain("it is cut off from the other runners")
      }

      for (const link of rig.linksOf(lonely.slot)) link.restore()
      await becomes(rig, lonely, true)
      await rig.settled(lonely, runners)
    },
  )

  test("a method or cleanup that does not end holds up only its shard, after a database cut and at SIGTERM", async () => {
    await using rig = await Rig.start(2, FAILOVER)
    const [stuck, other] = await joinAll(rig, [0, 1], ["user", "sweeper"])
    const places = await rig.settled(other, [stuck, other])
    const [first, second] = idsOn(places, stuck)
    const rest = IDS.filter((id) => id !== first && id !== second)
    await other.call([["user", second, "slowCleanup", FOR_EVER]])
    const before = rig.events({ what: "began", id: first }).length
    other.call([["user", first, "hang", FOR_EVER]])
    await rig.sees({ what: "began", id: first }, before + 1)

    rig.slots[stuck.slot].database.reset()
    await becomes(rig, stuck, false)
    await prints(stuck, /do not end/)
    rig.slots[stuck.slot].database.restore()
    await becomes(rig, stuck, true)
    await eventually(async () =>
      expect(await other.places("user", rest)).toEqual(rest.map((id) => places[id])),
    )
    expect(stuck.output).toContain("cannot renew its leases")
    for (const id of [first, second]) await prints(stuck, new RegExp(`do not end.*user\\("${id}"\\)`))

    const third = rest.find((id) => places[id] === stuck.who)
    const began = rig.events({ what: "began", id: third }).length
    other.call([["user", third, "hang", FOR_EVER]])
    await rig.sees({ what: "began", id: third }, began + 1)
    stuck.child.kill("SIGTERM")
    const bystanders = rest.filter((id) => id !== third)
    await eventually(async () => {
      const now = await other.places("user", bystanders)
      expect(new Set(now)).toEqual(new Set([other.who]))
    })
    await eventually(() =>
      expect(rig.events({ type: "sweeper", what: "started" }).at(-1).who).toBe(other.who),
    )
    expect(rig.events({ what: "failed" }).filter(({ id }) => bystanders.includes(id))).toEqual([])
    expect(await rig.query(`SELECT 1 FROM korou_locks WHERE address = '${stuck.address}'`)).not.toEqual([])
    await prints(stuck, new RegExp(`cancelled and sent again.*user\\("${third}"\\)`))
    expect(stuck.hasExited).toBe(false)
  })

  test("a runner that stalls past its lease begins none of the calls that were about to run, and says so", async () => {
    await using rig = await Rig.start(2, FAILOVER)
    const [staller, other] = await joinAll(rig, [0, 1], ["user"])
    const [first, ...queued] = idsOn(await rig.settled(other, [staller, other]), staller)
    const since = Date.now()
    // Made in one tick, so that all are let in before the first one runs.
    const calls = staller.call([
      ["user", first, "stall", FAILOVER + 6000],
      ...queued.map((id) => ["user", id, "work", 0]),
    ])
    await calls
    const [stall, ...later] = rig.events({ what: "began", who: staller.who }).filter(({ at }) => at >= since)
    expect(stall.id).toBe(first)
    for (const { life } of later)
      expect(rig.events({ what: "started", who: staller.who, life })[0].at).toBeGreaterThan(stall.at)
    await prints(staller, /has lost the entities of \d+ shards|cannot renew its leases|storage is unhealthy/)
  })

  test("cleanups that call each other return when a runner joins or leaves, wherever they are", async () => {
    await using rig = await Rig.start(3, FAILOVER)
    const runners = await joinAll(rig, [0, 1], ["friend"])
    await rig.settled(runners[0], runners, "friend")
    const third = await rig.join(2, ["friend"])
    await rig.settled(runners[0], [...runners, third], "friend")
    await runners[1].stop("SIGTERM")
    await rig.settled(third, [runners[0], third], "friend")
    await eventually(() =>
      expect(rig.events({ what: "cleaned" })).toHaveLength(rig.events({ what: "farewell" }).length),
    )
    expect(rig.events({ what: "farewell" }).length).toBeGreaterThan(5)
    expect(rig.events({ what: "failed" })).toEqual([])
  })

  test("a flow and a call whose caller has vanished behind a dead link end on the runner", async () => {
    await using rig = await Rig.start(2, FAILOVER)
    await rig.join(0, ["user"])
    const caller = await rig.join(1, [])
    caller.call([
      ["user", 1, "watch"],
      ["user", 2, "work", FOR_EVER],
    ])
    for (const pattern of [{ type: "flow" }, { what: "began" }]) await rig.sees(pattern)
    for (const link of rig.linksOf(1)) link.silence()
    for (const pattern of [{ type: "flow", what: "cleaned" }, { what: "ended" }]) await rig.sees(pattern)
  })
})

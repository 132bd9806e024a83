import { writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { expect, onTestFailed, test } from "vitest"
import { historyOf, recordLeases, violationsIn } from "./rig/guarantees.ts"
import { randomLoad, seeded } from "./rig/load.ts"
import { eventually, IDS, Rig } from "./rig/Rig.ts"

const SEED = Number(process.env.KOROU_SEED ?? 1)
/** It deals out every fault once, and goes on for at least this long. */
const SECONDS = Number(process.env.KOROU_SECONDS ?? 0)
const FAILOVER = 4000
/** As docs/cluster.md states it. */
const MARGIN = 4000
const TYPES = ["user", "cart", "friend"]
const SLOTS = [0, 1, 2]

/** Three runners under load, one more process that only calls, and what can be done to them. */
class Experiment {
  random = seeded(SEED)
  runners = []
  failovers = []

  constructor(rig) {
    this.rig = rig
  }

  pick(items) {
    return items[this.random(items.length)]
  }

  /** A time on either side of the lease. */
  someTime() {
    return 500 + this.random(1.5 * FAILOVER)
  }

  /** Each type keeps a host when any one runner is lost: a slot may leave out only its own. */
  async start(slot) {
    const host = [...TYPES, "sweeper"].filter((type, index) => index % 3 !== slot || this.random(2) === 0)
    this.runners[slot] = await this.rig.join(slot, host, { load: randomLoad(this.random, TYPES) })
  }

  /** Resolves when each of `entities` has answered. */
  async served(entities = TYPES.flatMap((type) => IDS.map((id) => ({ type, id })))) {
    let left = entities
    await eventually(async () => {
      const results = await this.caller.call(left.map(({ type, id }) => [type, id, "work", 0]))
      left = left.filter((_, index) => results[index].endsWith("Exception"))
      expect(left).toEqual([])
    })
  }

  entitiesOn({ who }) {
    const events = this.rig.events({ who })
    const ended = new Set(events.filter(({ what }) => what === "cleaned").map(({ life }) => life))
    return events.filter(
      ({ what, type, life }) => what === "started" && type !== "sweeper" && !ended.has(life),
    )
  }

  /** Loses a runner by `lose`, and times how long its entities go unserved. */
  async timeFailover(runner, lose) {
    const entities = this.entitiesOn(runner)
    const since = Date.now()
    lose()
    // What it still answers, before it notices, does not count.
    await sleep(FAILOVER)
    await this.served(entities)
    const lags = this.rig.events({ what: "lagged" }).filter(({ at, who }) => at > since && who !== runner.who)
    const lag = lags.reduce((sum, { millis }) => sum + millis, 0)
    this.failovers.push({ millis: Date.now() - since, lag })
  }

  async cut(relays) {
    const how = this.pick(["reset", "silence"])
    for (const relay of relays) relay[how]()
    await sleep(this.someTime())
    for (const relay of relays) relay.restore()
  }

  /** Each of these has one runner to itself, and leaves it running. */
  faults = {
    restart: async ({ slot }) => {
      await this.runners[slot].stop("SIGKILL")
      await this.start(slot)
    },
    stop: async (runner) => {
      await runner.stop("SIGTERM")
      await this.start(runner.slot)
    },
    pause: async ({ child }) => {
      child.kill("SIGSTOP")
      await sleep(this.someTime())
      child.kill("SIGCONT")
    },
    stall: (runner) => {
      const calls = this.entitiesOn(runner).map(({ type, id }) => [type, id, "work", 0])
      return runner.call(
        calls.map((call, index) => (index === 0 ? [call[0], call[1], "stall", this.someTime()] : call)),
      )
    },
    cutOff: ({ slot }) => this.cut(this.rig.linksOf(slot)),
    cutOneLink: ({ slot }) => this.cut([this.rig.slots[slot].links[(slot + 1) % 3]]),
    cutDatabase: ({ slot }) => this.cut([this.rig.slots[slot].database]),
    slowMethod: async (runner) => {
      for (const { type, id } of this.entitiesOn(runner).slice(0, 2))
        this.caller.call([[type, id, this.pick(["hang", "slowCleanup"]), this.someTime()]])
      await sleep(200)
      await this.faults[this.pick(["stop", "cutDatabase"])](runner)
    },
  }

  /** These run alone, as the guarantee of time asks. */
  losses = {
    kill: async (runner) => {
      await this.timeFailover(runner, () => runner.child.kill("SIGKILL"))
      await this.start(runner.slot)
    },
    loseDatabase: async (runner) => {
      const { database } = this.rig.slots[runner.slot]
      await this.timeFailover(runner, () => database.silence())
      database.restore()
    },
    freeze: async (runner) => {
      await this.timeFailover(runner, () => runner.child.kill("SIGSTOP"))
      runner.child.kill("SIGCONT")
    },
  }

  shuffled(items) {
    const left = [...items]
    return items.map(() => left.splice(this.random(left.length), 1)[0])
  }

  /** Every fault once, two at a time, and then one loss. */
  async playRound() {
    const names = this.shuffled(Object.keys(this.faults))
    while (names.length > 0) {
      const victims = this.shuffled(this.runners)
      await Promise.all(names.splice(0, 2).map((name, index) => this.faults[name](victims[index])))
      await this.served()
    }
    await eventually(() => {
      for (const { who } of this.runners)
        expect(this.rig.events({ who, what: "readiness" }).at(-1).isReady).toBe(true)
    })
    await this.rig.settled(
      this.caller,
      this.runners.filter(({ host }) => host.includes("user")),
    )
    await this.pick(Object.values(this.losses))(this.pick(this.runners))
  }
}

test(
  `random faults break no guarantee (KOROU_SEED=${SEED})`,
  { timeout: SECONDS * 1000 + 900_000 },
  async () => {
    await using rig = await Rig.start(4, FAILOVER)
    const experiment = new Experiment(rig)
    experiment.caller = await rig.join(3, [], { load: randomLoad(experiment.random, TYPES) })
    await recordLeases(rig)
    await Promise.all(SLOTS.map((slot) => experiment.start(slot)))
    await experiment.served()
    const end = Date.now() + SECONDS * 1000
    do await experiment.playRound()
    while (Date.now() < end)
    await experiment.served()
    await Promise.all(rig.members.map((member) => member.stop("SIGTERM")))

    const history = await historyOf(rig)
    onTestFailed(() => {
      const file = join(tmpdir(), `korou-history-${SEED}.json`)
      const outputs = Object.fromEntries(rig.members.map(({ who, output }) => [who, output]))
      writeFileSync(file, JSON.stringify({ events: history.events, leases: [...history.leases], outputs }))
      console.log(`The history is in ${file}`)
    })
    const count = (kind) => history.events.filter(({ what }) => what === kind).length
    const { failovers } = experiment
    console.log(
      `${failovers.length} rounds, ${count("returned")} calls returned, ${count("failed")} failed, ${count("started")} activations. Failovers: ${JSON.stringify(failovers)}`,
    )
    expect(violationsIn(history)).toEqual([])
    // The time for which the machine kept the survivors from running is not theirs.
    expect(failovers.filter(({ millis, lag }) => millis - lag > FAILOVER + MARGIN)).toEqual([])
    expect(
      history.events.filter(({ what, name }) => what === "failed" && name !== "EntityUnavailableException"),
    ).toEqual([])
    expect(rig.members.filter(({ output }) => /Exception in coroutine|Warning:/.test(output))).toEqual([])
    expect(count("returned")).toBeGreaterThan(500)

    // Each check can fail: here no method ends, and all but the starts happen an hour late.
    const forged = history.events
      .filter(({ what }) => what !== "ended")
      .map((event) => (event.what === "started" ? event : { ...event, at: event.at + 3_600_000 }))
    expect(new Set(violationsIn({ ...history, events: forged }).map(({ broken }) => broken)).size).toBe(4)
  },
)

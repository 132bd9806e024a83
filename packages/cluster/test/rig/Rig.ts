import { randomInt } from "node:crypto"
import { once } from "node:events"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import * as PgClient from "@effect/sql-pg/PgClient"
import { Relay, startPostgres } from "@korou/local-postgres"
import { Effect, Redacted } from "effect"
import { expect, vi } from "vitest"
import { Member } from "./Member.ts"

export const SOURCES = {
  path: fileURLToPath(new URL("../fixtures/recorded.ts", import.meta.url)),
  flags: ["--conditions=korou-source"],
}
export const IDS = Array.from({ length: 30 }, (_, index) => String(index))
export const eventually = (check) => vi.waitFor(check, { timeout: 180_000, interval: 200 })

/** A free port below those that the system hands out, so that it stays free while a runner restarts. */
async function unclaimedPort() {
  const port = randomInt(10_000, 20_000)
  const server = createServer().listen(port, "127.0.0.1")
  return once(server, "listening").then(() => once(server.close(), "close").then(() => port), unclaimedPort)
}

/** A database, and slots for processes. Each slot has an address, and a relay to the database and to each other slot. */
export class Rig {
  members = []
  slots = []

  static async start(slotCount, failoverTime) {
    const rig = Object.assign(new Rig(), { failoverTime, postgres: await startPostgres() })
    rig.folder = mkdtempSync(join(tmpdir(), "korou-rig-"))
    writeFileSync((rig.file = join(rig.folder, "history")), "")
    for (let slot = 0; slot < slotCount; slot++)
      rig.slots.push({ port: await unclaimedPort(), database: await Relay.to(rig.postgres.port) })
    for (const slot of rig.slots) slot.links = await Promise.all(rig.slots.map(({ port }) => Relay.to(port)))
    return rig
  }

  /** Starts a process in `slot`, and waits until it has joined. */
  async join(slot, host, { program = SOURCES, ...settings } = {}) {
    const { port, database, links } = this.slots[slot]
    const member = new Member(slot, program, {
      who: `${"abcdef"[slot]}${this.members.length}`,
      history: this.file,
      relays: Object.fromEntries([
        [this.postgres.port, database.port],
        ...links.map((link, other) => [this.slots[other].port, link.port]),
      ]),
      host,
      database: this.postgres.url,
      address: port,
      failoverTime: this.failoverTime,
      ...settings,
    })
    member.address = `127.0.0.1:${port}`
    this.members.push(member)
    await member.joined
    return member
  }

  /** The relays between `slot` and `others`, both ways. */
  linksOf(slot, others = this.slots.keys()) {
    return [...others]
      .filter((other) => other !== slot)
      .flatMap((other) => [this.slots[slot].links[other], this.slots[other].links[slot]])
  }

  /** Who serves each of `IDS`, once all of `runners` have their share and none is moving. */
  async settled(caller, runners, type = "user") {
    let places
    await eventually(async () => {
      const before = places
      await sleep(1200)
      places = await caller.places(type, IDS)
      expect(new Set(places)).toEqual(new Set(runners.map(({ who }) => who)))
      expect(places).toEqual(before)
    })
    return places
  }

  /** The recorded events that have the fields of `pattern`, in order. */
  events(pattern = {}) {
    const lines = readFileSync(this.file, "utf8").split("\n").slice(0, -1)
    const wanted = Object.entries(pattern)
    return lines
      .map((line) => JSON.parse(line))
      .filter((event) => wanted.every(([key, value]) => event[key] === value))
  }

  sees(pattern, count = 1) {
    return eventually(() => expect(this.events(pattern).length).toBeGreaterThanOrEqual(count))
  }

  query(text) {
    return PgClient.PgClient.use((sql) => sql.unsafe(text)).pipe(
      Effect.provide(PgClient.layer({ url: Redacted.make(this.postgres.url) })),
      Effect.runPromise,
    )
  }

  async [Symbol.asyncDispose]() {
    await Promise.all(this.members.map((member) => member.stop("SIGKILL")))
    for (const { database, links } of this.slots) for (const relay of [database, ...links]) relay.close()
    await this.postgres.stop()
    rmSync(this.folder, { recursive: true })
  }
}

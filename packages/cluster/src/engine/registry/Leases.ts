import { PersistenceError } from "effect/cluster/ClusterError"
import type { RunnerAddress } from "effect/cluster/RunnerAddress"
import type { ShardId } from "effect/cluster/ShardId"
import * as Effect from "effect/Effect"
import * as Semaphore from "effect/Semaphore"
import { now } from "@korou/core/utilities"
import { addressKey } from "../../address.ts"
import type { Fork, Log } from "../Log.ts"
import type { Storage, Tables } from "./openTables.ts"

const LOST = -Infinity

/** What runs on a shard, and keeps its lease from being given up. */
export interface Occupant {
  /** Another runner has taken the shard. */
  evict(): void
}

/** This runner's right to one shard. */
export class Lease {
  readonly shard: ShardId
  /** By this process's clock. After a long pause the engine still believes that it owns the shard. */
  endsAt: number = LOST
  /** Whether the engine counts the shard as its own. */
  isWanted = true
  readonly occupants: Set<Occupant> = new Set()

  constructor(shard: ShardId) {
    this.shard = shard
  }
}

/**
 * Keeps each lease until the engine has let go of its shard and all that ran there has ended. The engine
 * therefore never waits for a cleanup: after an outage it would wait for every shard's before it took any back.
 */
export class Leases {
  private readonly failoverMillis: number
  private readonly fork: Fork
  private readonly log: Log
  private readonly leases = new Map<string, Lease>()
  /** The shards whose rows have yet to be deleted. */
  private readonly surplus = new Set<string>()
  private sweep: Effect.Effect<void, PersistenceError> = Effect.void
  private isWithdrawn = false

  constructor(failoverMillis: number, fork: Fork, log: Log) {
    this.failoverMillis = failoverMillis
    this.fork = fork
    this.log = log
  }

  holds(shard: ShardId): boolean {
    return now() < (this.leases.get(shard.toString())?.endsAt ?? LOST)
  }

  occupy(shard: ShardId, occupant: Occupant): Lease {
    const lease = this.leases.get(shard.toString()) ?? new Lease(shard)
    lease.occupants.add(occupant)
    return lease
  }

  vacate(lease: Lease, occupant: Occupant): void {
    lease.occupants.delete(occupant)
    this.retireIfFree(lease)
    this.sweepSoon()
  }

  /** Gives up each lease as soon as it is free, and takes no more. */
  withdraw(): void {
    this.isWithdrawn = true
    for (const lease of this.leases.values()) this.letGo(lease)
    this.sweepSoon()
  }

  /** The engine's storage, with its leases kept here. */
  manage(tables: Tables, self: RunnerAddress): Storage {
    const { storage } = tables
    this.sweep = this.sweeper(tables, self)
    return {
      ...storage,
      acquire: (_self, shards) => Effect.flatMap(this.sweep, () => this.acquire(storage, self, shards)),
      refresh: (_self, shards) => Effect.suspend(() => this.refresh(storage, self, [...shards])),
      release: (_self, shard) =>
        Effect.suspend(() => {
          const lease = this.leases.get(shard.toString())
          if (lease !== undefined) this.letGo(lease)
          // A runner that leaves ends with one query that releases them all.
          return this.isWithdrawn ? Effect.void : this.sweep
        }),
      releaseAll: () =>
        Effect.suspend(() => {
          for (const lease of this.leases.values()) this.letGo(lease)
          return this.isWithdrawn && this.leases.size === 0 ? storage.releaseAll(self) : this.sweep
        }),
    }
  }

  private acquire(
    storage: Storage,
    self: RunnerAddress,
    shards: Iterable<ShardId>,
  ): ReturnType<Storage["acquire"]> {
    const endsAt = now() + this.failoverMillis
    const free = [...shards].filter((shard) => {
      const key = shard.toString()
      return !this.isWithdrawn && !this.surplus.has(key) && this.leases.get(key)?.isWanted !== false
    })
    return Effect.map(storage.acquire(self, free), (acquired) => {
      for (const shard of acquired) {
        const lease = this.leases.get(shard.toString()) ?? new Lease(shard)
        this.leases.set(shard.toString(), lease)
        lease.endsAt = endsAt
      }
      if (this.isWithdrawn) this.withdraw()
      return acquired
    })
  }

  private refresh(storage: Storage, self: RunnerAddress, shards: ShardId[]): ReturnType<Storage["refresh"]> {
    const endsAt = now() + this.failoverMillis
    const asked = new Set(shards.map(String))
    const due = [...this.leases].filter(([key, lease]) => asked.has(key) || !lease.isWanted)
    const renewal = storage.refresh(
      self,
      Array.from(due, ([, lease]) => lease.shard),
    )
    return Effect.map(renewal, (renewed) => {
      const kept = new Set(renewed.map(String))
      let lost = 0
      for (const [key, lease] of due) {
        if (lease.endsAt === LOST || this.leases.get(key) !== lease) continue
        lease.endsAt = kept.has(key) ? endsAt : LOST
        if (kept.has(key)) continue
        lost++
        for (const occupant of lease.occupants) occupant.evict()
      }
      if (lost > 0)
        this.log.warn(
          `this runner has lost the entities of ${lost} shards, whose leases it did not renew in time. It was paused, overloaded or cut off from the database.`,
        )
      this.sweepSoon()
      return renewed
    })
  }

  private letGo(lease: Lease): void {
    lease.isWanted = false
    this.retireIfFree(lease)
  }

  private retireIfFree(lease: Lease): void {
    const key = lease.shard.toString()
    if (lease.isWanted || lease.occupants.size > 0 || this.leases.get(key) !== lease) return
    this.leases.delete(key)
    this.surplus.add(key)
  }

  /** If it fails, the next renewal tries again. */
  private sweepSoon(): void {
    if (this.surplus.size > 0) this.fork(Effect.ignore(this.sweep))
  }

  /** Deletes as many rows in a query as are waiting. The engine has a query for each, and a join brings hundreds. */
  private sweeper({ sql, locks }: Tables, self: RunnerAddress): Effect.Effect<void, PersistenceError> {
    const patience = Math.floor(this.failoverMillis / 3)
    const deleteWaiting = Effect.gen({ self: this }, function* () {
      if (this.surplus.size === 0) return
      // A query that the network delivers after this has given it up must not delete a lease that was taken again.
      const [clock] = yield* Effect.timeout(sql<{ now: string }>`SELECT NOW()::text AS now`, patience)
      const batch = [...this.surplus]
      // In the order in which the engine locks rows.
      const deletion = sql`DELETE FROM ${locks} WHERE shard_id IN (
          SELECT shard_id FROM ${locks} WHERE address = ${addressKey(self)} AND shard_id IN ${sql.in(batch)}
          ORDER BY shard_id COLLATE "C" FOR UPDATE)
        AND clock_timestamp() < ${clock?.now}::text::timestamptz + ${patience}::integer * INTERVAL '1 millisecond'`
      yield* Effect.timeout(deletion.unprepared, patience)
      for (const key of batch) this.surplus.delete(key)
    })
    // Those who wait for a query that fails would each try for as long.
    const inTurn = Semaphore.makeUnsafe(1).withPermits(1)(deleteWaiting)
    return PersistenceError.refail(Effect.timeout(inTurn, 2 * patience))
  }
}

import * as PgClient from "@effect/sql-pg/PgClient"
import { PersistenceError } from "effect/cluster/ClusterError"
import type { RunnerStorage } from "effect/cluster/RunnerStorage"
import type { ShardingConfig } from "effect/cluster/ShardingConfig"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import * as Schedule from "effect/Schedule"
import type { Scope } from "effect/Scope"
import { SqlClient } from "effect/sql/SqlClient"
import { IllegalStateException } from "@korou/core"
import { now } from "@korou/core/utilities"
import type { NetworkSettings } from "../options.ts"
import { batchedRelease, TABLE_PREFIX } from "./batchedRelease.ts"

type Storage = RunnerStorage["Service"]

const OPEN_MILLIS = 15_000

/** The engine's tables of runners and leases, and what this process has learnt by watching it use them. */
export class Registry {
  private readonly network: NetworkSettings
  private readonly groupsEverHosted = new Set<string>()
  private lastReadAt = -Infinity
  private leaseEndsAt = -Infinity
  private isLeaving = false

  constructor(network: NetworkSettings) {
    this.network = network
  }

  /** False after a pause longer than the lease, when the engine still believes that it owns its shards. */
  get holdsLease(): boolean {
    return now() < this.leaseEndsAt
  }

  /** False once a renewal has been missed, when cleanup needs what is left of the lease. */
  get isRenewing(): boolean {
    return now() < this.leaseEndsAt - this.network.failoverMillis / 3
  }

  /** Whether no runner has ever been seen to host `group`, with a look after the time `since`. */
  isUnhosted(group: string, since: number): boolean {
    return this.lastReadAt > since && !this.groupsEverHosted.has(group)
  }

  /** Says that nothing runs here any more, and that the engine is about to be stopped. */
  leave(): void {
    this.isLeaving = true
  }

  /** Connects, and makes the tables if they are not there. */
  open(): Effect.Effect<Storage, Error, Scope | ShardingConfig> {
    const client = PgClient.layer({
      url: Redacted.make(this.network.database),
      applicationName: "korou/cluster",
      maxConnections: 4,
      // Leases are stored without a time zone.
      startupParameters: { timezone: "UTC" },
    })
    // Runners that start together race to make the tables, and the losers get an error.
    const storage = Effect.sandbox(SqlRunnerStorage.make({ prefix: TABLE_PREFIX })).pipe(
      Effect.retry({ times: 3, schedule: Schedule.jittered(Schedule.spaced(200)) }),
      Effect.mapError(Cause.squash),
    )
    return Layer.build(client).pipe(
      Effect.flatMap((services) =>
        Effect.map(Effect.provideContext(storage, services), (opened) =>
          this.watch(opened, Context.get(services, SqlClient)),
        ),
      ),
      Effect.timeout(OPEN_MILLIS),
      Effect.mapError(
        (cause) =>
          new IllegalStateException(`withCluster could not use the database: ${rootMessage(cause)}`, cause),
      ),
    )
  }

  private watch(storage: Storage, sql: SqlClient): Storage {
    const { failoverMillis } = this.network
    const release = batchedRelease(sql, failoverMillis / 3)
    const readRunners = withStartTime(storage.getRunners, (runners, startedAt) => {
      this.lastReadAt = startedAt
      for (const [{ groups }] of runners) for (const group of groups) this.groupsEverHosted.add(group)
    })
    return {
      ...storage,
      // The last runner to leave would warn that none is left.
      getRunners: Effect.tap(readRunners, () => (this.isLeaving ? Effect.never : Effect.void)),
      refresh: (address, shards) =>
        withStartTime(storage.refresh(address, shards), (_held, startedAt) => {
          this.leaseEndsAt = startedAt + failoverMillis
        }),
      // A runner that leaves ends with one query that releases them all.
      release: (address, shard) => (this.isLeaving ? Effect.void : release(address, shard)),
      // Shutdown must not wait for ever for a database that has gone.
      unregister: (address) =>
        storage
          .unregister(address)
          .pipe(Effect.interruptible, Effect.timeout(failoverMillis / 3), PersistenceError.refail),
    }
  }
}

function withStartTime<A, E>(
  effect: Effect.Effect<A, E>,
  onSuccess: (value: A, startedAt: number) => void,
): Effect.Effect<A, E> {
  return Effect.suspend(() => {
    const startedAt = now()
    return Effect.tap(effect, (value) => Effect.sync(() => onSuccess(value, startedAt)))
  })
}

/** The driver's own words, under Effect's wrappers. */
function rootMessage(failure: unknown): string {
  const { cause, message } = Object(failure) as Partial<Error>
  return (cause === undefined ? "" : rootMessage(cause)) || (message ?? String(failure))
}

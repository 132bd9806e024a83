import type { ConnectionOptions } from "node:tls"
import * as PgClient from "@effect/sql-pg/PgClient"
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
import type { Identifier } from "effect/sql/Statement"
import { IllegalStateException } from "@korou/core"
import type { NetworkSettings } from "../../options.ts"
import { readDatabaseUrl } from "./databaseUrl.ts"
import type { Log } from "../Log.ts"

export type Storage = RunnerStorage["Service"]

/** The engine's tables of runners and leases. */
export interface Tables {
  readonly storage: Storage
  readonly sql: SqlClient
  readonly runners: Identifier
  readonly locks: Identifier
}

const OPEN_MILLIS = 15_000

/** Connects, and makes the tables if they are not there. */
export function openTables(
  { database, name }: NetworkSettings,
  log: Log,
): Effect.Effect<Tables, Error, Scope | ShardingConfig> {
  const prefix = name === undefined ? "korou" : `korou_${name}`
  return Effect.gen(function* () {
    const sql = yield* connect(database, log)
    // Runners that start together race to make the tables, and the losers get an error.
    const storage = yield* Effect.sandbox(SqlRunnerStorage.make({ prefix })).pipe(
      Effect.retry({ times: 3, schedule: Schedule.jittered(Schedule.spaced(200)) }),
      Effect.mapError(Cause.squash),
      Effect.provideService(SqlClient, sql),
    )
    return { storage, sql, runners: sql(`${prefix}_runners`), locks: sql(`${prefix}_locks`) }
  }).pipe(atTheStart)
}

/** Gives a use of the database a time limit, and an error that `withCluster` can throw. */
export function atTheStart<A, E, R>(use: Effect.Effect<A, E, R>): Effect.Effect<A, Error, R> {
  return Effect.mapError(
    Effect.timeout(use, OPEN_MILLIS),
    (cause) =>
      new IllegalStateException(`withCluster could not use the database: ${rootMessage(cause)}`, cause),
  )
}

const connect = Effect.fnUntraced(function* (database: string, log: Log) {
  const { transports, applicationName, ignored } = yield* Effect.try({
    try: () => readDatabaseUrl(database),
    catch: (mistake) => mistake,
  })
  for (const parameter of ignored) {
    const advice = parameter === "schema" ? " To keep two clusters apart, give each a `name`." : ""
    log.warn(`the parameter "${parameter}" of the database's URL has no effect.${advice}`)
  }
  const connectBy = (ssl: ConnectionOptions | false): Effect.Effect<SqlClient, unknown, Scope> =>
    PgClient.layer({
      url: Redacted.make(database),
      ssl,
      applicationName: applicationName ?? "korou/cluster",
      maxConnections: 4,
      // Leases are stored without a time zone.
      startupParameters: { timezone: "UTC" },
    }).pipe(
      Layer.tap((services) => Context.get(services, SqlClient)`SELECT 1`),
      Layer.build,
      Effect.map(Context.get(SqlClient)),
    )
  const failures: unknown[] = []
  for (const transport of transports) {
    const outcome = yield* Effect.result(connectBy(transport))
    if (outcome._tag === "Success") return outcome.success
    failures.push(outcome.failure)
  }
  // A server without TLS is no reason when another way was open.
  const reasons = [...new Set(failures.map(rootMessage))].filter(
    (reason, _index, all) => all.length === 1 || !reason.includes("does not support TLS"),
  )
  return yield* Effect.fail(new AggregateError(failures, reasons.join("; ")))
})

/** The driver's own words, under Effect's wrappers. */
function rootMessage(failure: unknown): string {
  const { cause, message } = Object(failure) as Partial<Error>
  return (cause === undefined ? "" : rootMessage(cause)) || (message ?? String(failure))
}

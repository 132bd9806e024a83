import { Context, Effect, Layer, Redacted, type Scope } from "effect"
import { awaitPromise, type Suspend } from "korou"

/** Runs one statement, whose parameters are `$1`, `$2` and so on, and gives its rows. */
export type Query = (
  text: string,
  ...parameters: Array<string | number>
) => Effect.Effect<readonly Row[], DatabaseError>
export type Row = Readonly<Record<string, unknown>>

/** A statement failed or went unanswered. It may still have been applied. */
export class DatabaseError extends Error {
  override name = "DatabaseError"
}

/** PostgreSQL at `url`, or with none an SQLite in memory. It is closed with the program's scope. */
export function openDatabase(url: string | undefined): Suspend<Query, Scope.Scope> {
  return url === undefined ? openSqlite() : openPostgres(url)
}

function* openPostgres(url: string): Suspend<Query, Scope.Scope> {
  const { PgClient, layer } = yield* awaitPromise(import("@effect/sql-pg/PgClient"))
  const sql = Context.get(yield* Layer.build(layer({ url: Redacted.make(url) })), PgClient)
  return (text, ...parameters) =>
    sql.unsafe<Row>(text, parameters).pipe(Effect.timeout("5 seconds"), Effect.mapError(asDatabaseError))
}

function* openSqlite(): Suspend<Query, Scope.Scope> {
  const { DatabaseSync } = yield* awaitPromise(import("node:sqlite"))
  const database = new DatabaseSync(":memory:")
  yield* Effect.addFinalizer(() => Effect.sync(() => database.close()))
  return (text, ...parameters) =>
    Effect.try({
      try: () => database.prepare(text.replaceAll("$", "?")).all(...parameters),
      catch: asDatabaseError,
    })
}

function asDatabaseError(cause: unknown): DatabaseError {
  return new DatabaseError(`The database did not answer as expected: ${String(cause)}`)
}

import { AsyncLocalStorage } from "node:async_hooks"
import { type Span, trace } from "@opentelemetry/api"
import { awaitPromise, delay, type Suspend, withCallback, withResource } from "korou"
import type { Kysely, Transaction } from "kysely"
import type { Pool, PoolClient } from "pg"
import { expectTypeOf } from "vitest"

interface Database {
  account: { id: number; balance: number }
}
declare const db: Kysely<Database>
declare const pool: Pool
const storage = new AsyncLocalStorage<string>()
const tracer = trace.getTracer("types")

export function* callbacks(): Suspend<void> {
  const row = yield* withCallback(
    (run) => db.transaction().execute(run),
    function* (tx: Transaction<Database>) {
      return yield* awaitPromise(tx.selectFrom("account").select("balance").executeTakeFirstOrThrow())
    },
  )
  expectTypeOf(row).toEqualTypeOf<{ balance: number }>()

  const stored = yield* withCallback(
    (run) => storage.run("request", run),
    function* () {
      yield* delay(1)
      return storage.getStore()
    },
  )
  expectTypeOf(stored).toEqualTypeOf<string | undefined>()

  const recording = yield* withCallback(
    (run) => tracer.startActiveSpan("work", run),
    function* (span: Span) {
      yield* delay(1)
      return span.isRecording()
    },
  )
  expectTypeOf(recording).toEqualTypeOf<boolean>()

  const unannotated = yield* withCallback(
    (run) => db.transaction().execute(run),
    function* (tx) {
      expectTypeOf(tx).toBeUnknown()
      yield* delay(1)
      return 1
    },
  )
  expectTypeOf(unannotated).toEqualTypeOf<number>()

  const both = yield* withCallback(
    (run) => Promise.all([run(1), run(2)]),
    (n: number) => awaitPromise(Promise.resolve(String(n))),
  )
  expectTypeOf(both).toEqualTypeOf<[string, string]>()

  yield* withCallback(
    // @ts-expect-error Kysely passes a transaction
    (run) => db.transaction().execute(run),
    function* (span: Span) {
      yield* delay(1)
      span.end()
    },
  )
}

export function* resources(): Suspend<void> {
  const count = yield* withResource(
    () => pool.connect(),
    (client, failure) => {
      expectTypeOf(client).toEqualTypeOf<PoolClient>()
      expectTypeOf(failure).toBeUnknown()
    },
    function* (client, scope) {
      scope.launch(() => delay(1))
      return (yield* awaitPromise(client.query("select 1"))).rowCount
    },
  )
  expectTypeOf(count).toEqualTypeOf<number | null>()

  const { rows } = yield* withResource(
    function* () {
      return yield* awaitPromise(pool.connect())
    },
    function* (client) {
      yield* delay(1)
      client.release()
    },
    (client) => client.query<{ n: number }>("select 1 as n"),
  )
  expectTypeOf(rows).toEqualTypeOf<Array<{ n: number }>>()

  const client = yield* awaitPromise(pool.connect(), { onCancellation: (late) => late.release() })
  expectTypeOf(client).toEqualTypeOf<PoolClient>()
}

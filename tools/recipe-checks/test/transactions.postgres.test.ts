import { setImmediate as turn } from "node:timers/promises"
import { awaitPromise, CompletableDeferred, launch, runBlocking, withTimeoutOrNull } from "korou"
import { exploreCancellations } from "korou/test"
import { Kysely, PostgresDialect } from "kysely"
import { describe, expect, test } from "vitest"
import { expectPoolFullAndIdle, pool, POOL_SIZE, rowsOf } from "./database.ts"
import { importRecipe } from "./page.ts"
import { testTransactions } from "./transactions.ts"

const withPg = await importRecipe("A pooled connection and a transaction with pg")
const withKysely = await importRecipe("A transaction with Kysely")
const released = await importRecipe("A transaction with Kysely (0.2.0)")

const CANCELLATIONS = 10_000

const db = new Kysely({ dialect: new PostgresDialect({ pool }) })

function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * bound)
  }
}

/** Lets a few microtasks, or a few turns of the event loop, go by. */
async function pause(inTurns, count) {
  for (let n = 0; n < count; n++) await (inTurns ? turn() : undefined)
}

describe.each([
  {
    library: "pg",
    transaction: (block) => withPg.transaction(pool, block),
    insert: (client, id, amount) => client.query("insert into entry values ($1, '', $2)", [id, amount]),
  },
  {
    library: "Kysely",
    transaction: (block) => withKysely.transaction(db, block),
    insert: (tx, id, amount) => tx.insertInto("entry").values({ transfer: id, amount }).execute(),
  },
])("$library", ({ transaction, insert }) => {
  testTransactions({ transaction, insert })

  test("10,000 cancellations at random moments lose nothing", { timeout: 600_000 }, async () => {
    const finished = []
    const cancelledAt = [0, 0, 0, 0, 0]
    const cancelled = () => cancelledAt.reduce((sum, count) => sum + count)

    /** Runs a transaction of three inserts, and cancels it a moment after it has reached `target`. */
    function* attempt(id) {
      const random = seeded(Math.imul(id, 0x9e3779b1))
      const target = random(5)
      let stage = 0
      const reach = (next) => {
        stage = next
        if (stage !== target) return
        void pause(random(2) === 0, random(8)).then(() => {
          if (job.isActive) cancelledAt[stage]++
          job.cancel()
        })
      }
      const job = launch(function* () {
        reach(0)
        yield* transaction(function* (tx) {
          for (const step of [1, 2, 3]) {
            reach(step)
            yield* awaitPromise(insert(tx, id, step))
          }
          finished.push(id)
          reach(4)
        })
      })
      yield* job.join()
    }

    let lastId = 0
    await runBlocking(function* () {
      // More workers than connections, so that many are cancelled in the pool's queue.
      for (let worker = 0; worker < POOL_SIZE * 3; worker++) {
        launch(function* () {
          while (cancelled() < CANCELLATIONS) yield* attempt(++lastId)
        })
      }
    })

    await expectPoolFullAndIdle()
    expect(await rowsOf("select transfer, count(*)::int from entry group by 1 order by 1")).toEqual(
      finished.toSorted((a, b) => a - b).map((id) => [id, 3]),
    )
    expect(Math.min(...cancelledAt), `by stage: ${cancelledAt}`).toBeGreaterThan(CANCELLATIONS / 50)
  })
})

test("the released Kysely transfer writes both entries", async () => {
  await runBlocking(() => released.transfer(db, 7, "savings", "rent", 50))
  expect(await rowsOf("select * from entry order by amount")).toEqual([
    [7, "savings", -50],
    [7, "rent", 50],
  ])
})

test("withClient gives back a connection that came too late, and closes one that is still busy", async () => {
  const query = (text, onStart) =>
    withPg.withClient(pool, (client) => (onStart?.(), awaitPromise(client.query(text))))
  await runBlocking(function* () {
    const started = Array.from({ length: POOL_SIZE }, () => CompletableDeferred())
    const sleepers = started.map((each) => launch(() => query("select pg_sleep(600)", () => each.complete())))
    for (const each of started) yield* each.await()
    expect(yield* withTimeoutOrNull(10, () => query("select 1"))).toBeNull()
    for (const sleeper of sleepers) yield* sleeper.cancelAndJoin()
    expect((yield* query("select 1 as one")).rows).toEqual([{ one: 1 }])
  })
  await expectPoolFullAndIdle()
})

test("withClient loses no connection, wherever it is cancelled", () =>
  exploreCancellations({ check: expectPoolFullAndIdle, realTime: true }, () =>
    withPg.withClient(pool, (client) => awaitPromise(client.query("select 1"))),
  ))

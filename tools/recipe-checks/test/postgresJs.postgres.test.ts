import { awaitPromise, launch, runBlocking } from "korou"
import postgres from "postgres"
import { afterAll, expect, test } from "vitest"
import { expectNoOpenTransaction, POOL_SIZE, rowsOf, url } from "./database.ts"
import { importRecipe } from "./page.ts"
import { testTransactions } from "./transactions.ts"

const { query, transaction } = await importRecipe("postgres.js")

const sql = postgres(url, { max: POOL_SIZE })
afterAll(() => sql.end())

testTransactions({
  transaction: (block) => transaction(sql, block),
  nested: transaction,
  insert: (tx, id, amount) => query(tx`insert into entry values (${id}, '', ${amount})`),
  async expectIdle() {
    const connections = await Promise.all(Array.from({ length: POOL_SIZE }, () => sql.reserve()))
    await expectNoOpenTransaction().finally(() => connections.forEach((each) => each.release()))
  },
})

test("cancelling a query stops it on the server, and the transaction around its savepoint goes on", async () => {
  const sleepers = () => rowsOf("select 1 from pg_stat_activity where wait_event = 'PgSleep'")
  await runBlocking(() =>
    transaction(sql, function* (tx) {
      const slow = launch(() => transaction(tx, (inner) => query(inner`select pg_sleep(600)`)))
      yield* awaitPromise(expect.poll(sleepers, { timeout: 30_000 }).toHaveLength(1))
      yield* slow.cancelAndJoin()
      yield* query(tx`insert into sale values (1)`)
    }),
  )
  expect([await sleepers(), await rowsOf("select id from sale")]).toEqual([[], [[1]]])
})

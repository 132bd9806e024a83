import { sql } from "drizzle-orm"
import { drizzle } from "drizzle-orm/node-postgres"
import {
  awaitPromise,
  launch,
  NonCancellable,
  runBlocking,
  withCallback,
  withContext,
  withTimeoutOrNull,
} from "korou"
import { exploreCancellations, FailingCancellationError } from "korou/test"
import { Client } from "pg"
import { expect, onTestFinished, test } from "vitest"
import { emptyTables, expectPoolFullAndIdle, pool, rowsOf, url } from "./database.ts"
import { importRecipe } from "./page.ts"
import { NEVER, testTransactions } from "./transactions.ts"

const { transaction, sell } = await importRecipe("Savepoints with Drizzle")

const db = drizzle(pool)
const count = async (table) => (await rowsOf(`select count(*)::int from ${table}`))[0][0]

testTransactions({
  transaction: (block) => transaction(db, block),
  nested: transaction,
  insert: (tx, id, amount) => tx.execute(sql`insert into entry values (${id}, '', ${amount})`),
})

/** The recipe's `sell`, with `options` for the savepoint, and a read before the sale. */
const sellWith =
  (options, around = transaction) =>
  (on, id, giftTimeout) =>
    around(on, function* (tx) {
      yield* withTimeoutOrNull(giftTimeout, () =>
        withCallback(
          (run) => tx.transaction(run),
          options,
          (inner) => awaitPromise(inner.execute(sql`insert into gift values (${id})`)),
        ),
      )
      yield* awaitPromise(tx.execute(sql`select count(*) from sale`))
      yield* awaitPromise(tx.execute(sql`insert into sale values (${id})`))
    })
const sellWithoutWaiting = sellWith({ waitOnCancellation: false })

function exploreSale(sellOne) {
  async function check({ sold }) {
    await expectPoolFullAndIdle()
    expect(await count("sale"), "sales").toBe(sold)
  }
  const setUp = () => emptyTables().then(() => ({ sold: 0 }))
  return exploreCancellations({ setUp, check, realTime: true }, function* (state) {
    yield* sellOne(db, 1, NEVER)
    state.sold++
  })
}

test("exploreCancellations finds the row that is lost when the caller does not wait", async () => {
  // Shielded, so that only the timeout strikes.
  const shielded = (...args) => withContext(NonCancellable, () => sellWithoutWaiting(...args))
  const failure = await exploreSale(shielded).catch((error) => error)
  expect(failure).toBeInstanceOf(FailingCancellationError)
  expect(failure.message).toMatch(/^The innermost timeout struck during step \d.*library to call back/)
  expect(failure.cause.message).toContain("sales: expected +0 to be 1")
})

test("it also finds the savepoint's rollback that comes after the transaction has ended", () =>
  expect(exploreSale(sellWithoutWaiting)).rejects.toThrow("Failed query: rollback to savepoint"))

test("by default the same program loses no sale", () => exploreSale(sellWith({})))

test("the recipe loses no sale at any step", () => exploreSale(sell))

test("on a single client, an outer transaction that waits loses no later sale", async () => {
  const client = new Client(url)
  await client.connect()
  onTestFinished(() => client.end())
  const single = drizzle(client)
  const sellAlone = sellWith({ waitOnCancellation: true }, (_on, block) => block(single))
  await exploreSale((...args) => withContext(NonCancellable, () => sellAlone(...args)))
})

test("300 commits leave 300 rows, though gifts time out", async () => {
  // Each gift is slower than the short timeouts, on any machine.
  await rowsOf(`
    create function slowly() returns trigger language plpgsql as 'begin perform pg_sleep(0.01); return new; end';
    create trigger slowly before insert on gift for each row execute function slowly()`)
  onTestFinished(() => rowsOf("drop function slowly cascade"))
  await runBlocking(function* () {
    for (let id = 0; id < 300; id++) launch(() => sell(db, id, [1, 2, 3, NEVER][id % 4]))
  })
  expect(await count("sale")).toBe(300)
  expect(await count("gift")).toSatisfy((gifts) => gifts >= 75 && gifts < 300)
  await expectPoolFullAndIdle()
})

import { sql } from "drizzle-orm"
import { drizzle } from "drizzle-orm/node-postgres"
import { awaitPromise, NonCancellable, withContext, withTimeoutOrNull } from "korou"
import { exploreCancellations, FailingCancellationError } from "korou/test"
import { expect, test } from "vitest"
import { emptyTables, expectPoolFullAndIdle, pool, rowsOf } from "./database.ts"
import { importRecipe } from "./page.ts"
import { NEVER } from "./transactions.ts"

const { place } = await importRecipe("A step that must be undone")

const db = drizzle(pool)
const declined = new Error("The card was declined")
/** Its queries are lazy: one that is not awaited is never sent. */
const order = {
  reserve: () => db.execute(sql`insert into entry values (1, 'reserved', 1)`),
  unreserve: () => db.execute(sql`delete from entry where account = 'reserved'`),
  quote: async () => (await db.execute(sql`select 5 as price`)).rows[0].price,
  charge: (price) => db.execute(sql`insert into entry values (1, 'paid', ${price})`),
}
const unpaidOrder = { ...order, charge: () => Promise.reject(declined) }

/** Gives the states in which the runs left the order. It must be both reserved and paid, or neither. */
async function exploreOrder(placeOrder) {
  const outcomes = new Set()
  async function check() {
    await expectPoolFullAndIdle()
    const state = String(await rowsOf("select account from entry order by 1"))
    outcomes.add(state)
    if (state === "paid" || state === "reserved") throw new Error(`The order is only ${state}`)
  }
  await exploreCancellations({ setUp: emptyTables, check, realTime: true }, function* () {
    try {
      yield* withTimeoutOrNull(NEVER, placeOrder)
    } catch (error) {
      if (error !== declined) throw error
    }
  })
  return [...outcomes].toSorted()
}

test("an order is reserved exactly if it is paid, wherever it is cancelled or times out", async () => {
  expect(await exploreOrder(() => place(order))).toEqual(["", "paid,reserved"])
})

test("a declined order is never left reserved", async () => {
  expect(await exploreOrder(() => place(unpaidOrder))).toEqual([""])
})

test("exploreCancellations finds the undo that a catch block loses", async () => {
  const failure = await exploreOrder(function* () {
    // Shielded, so that the undo is the only fault to find.
    yield* withContext(NonCancellable, () => awaitPromise(order.reserve()))
    try {
      yield* awaitPromise(unpaidOrder.charge(yield* awaitPromise(order.quote())))
    } catch (error) {
      yield* awaitPromise(order.unreserve())
      throw error
    }
  }).catch((error) => error)
  expect(failure).toBeInstanceOf(FailingCancellationError)
  expect(failure.cause.message).toBe("The order is only reserved")
})

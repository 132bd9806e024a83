// What every recipe for transactions must do. `insert(tx, id, amount)` adds an entry, as a promise or a suspending call.
import { awaitPromise, runBlocking, withTimeoutOrNull } from "korou"
import { exploreCancellations } from "korou/test"
import { expect, test } from "vitest"
import { emptyTables, expectPoolFullAndIdle, rowsOf } from "./database.ts"
import { thrownBy } from "./page.ts"

/** A timeout that only `exploreCancellations` makes strike. */
export const NEVER = 3_600_000

const amounts = async () => (await rowsOf("select amount from entry order by 1")).flat()
const awaited = (query) => ("then" in query ? awaitPromise(query) : query)

/** Explores `block`, which notes the amounts that it was told are committed. The table must hold exactly those. */
async function exploreAmounts(expectIdle, block) {
  const outcomes = new Set()
  async function check(committed) {
    await expectIdle()
    expect(await amounts()).toEqual(committed)
    outcomes.add(String(committed))
  }
  await exploreCancellations({ setUp: () => emptyTables().then(() => []), check, realTime: true }, block)
  return [...outcomes].toSorted()
}

export function testTransactions({ transaction, nested, insert, expectIdle = expectPoolFullAndIdle }) {
  const insertAll = (...values) =>
    function* (tx) {
      for (const amount of values) yield* awaited(insert(tx, 1, amount))
      return values
    }

  test("commits a block that returns, and rolls back one that fails", async () => {
    await runBlocking(function* () {
      expect(yield* transaction(insertAll(1, 2))).toEqual([1, 2])
      const failure = yield* thrownBy(transaction(insertAll(3, 0)))
      expect(`${failure} ${failure.cause}`).toContain("entry_amount_check")
    })
    expect(await amounts()).toEqual([1, 2])
    await expectIdle()
  })

  test("commits exactly when it returns, wherever it is cancelled or times out", async () => {
    const outcomes = await exploreAmounts(expectIdle, (committed) =>
      withTimeoutOrNull(NEVER, function* () {
        committed.push(...(yield* transaction(insertAll(1, 2))))
      }),
    )
    expect(outcomes).toEqual(["", "1,2"])
  })

  if (nested === undefined) return
  test("a nested transaction that times out undoes only its own rows", async () => {
    const outcomes = await exploreAmounts(expectIdle, function* (committed) {
      const written = yield* transaction(function* (tx) {
        const kept = yield* insertAll(1)(tx)
        yield* withTimeoutOrNull(NEVER, function* () {
          kept.push(...(yield* nested(tx, insertAll(2, 3))))
        })
        return [...kept, ...(yield* insertAll(4)(tx))]
      })
      committed.push(...written)
    })
    expect(outcomes).toEqual(["", "1,2,3,4", "1,4"])
  })
}

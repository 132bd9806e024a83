import { delay, MutableStateFlow, type Suspend } from "korou"
import { currentCallId, entity, singleton } from "korou/cluster"
import type { Ledger, Statement } from "./Ledger.ts"

/** A withdrawal of more than the balance. */
export class InsufficientFunds extends Error {
  override name = "InsufficientFunds"
}

export type Account = ReturnType<typeof defineAccount>

/** One entity for each account. Its memory is a cache of the ledger's last row. */
export function defineAccount(ledger: Ledger) {
  return entity("account", function* (id) {
    const statement = MutableStateFlow(yield* ledger.latest(id))

    function* post(amount: number, memo: string): Suspend<Statement> {
      const entry = { callId: currentCallId(), amount, memo }
      for (let isFresh = false; ; isFresh = true) {
        const isCovered = statement.value.balance + amount >= 0
        const added = isCovered ? yield* ledger.append(id, statement.value, entry) : undefined
        if (added !== undefined) return (statement.value = added)
        const counted = yield* ledger.after(entry.callId)
        if (counted === undefined && !isCovered && isFresh)
          throw new InsufficientFunds(`${id} has ${statement.value.balance}, which is less than ${-amount}.`)
        statement.value = yield* ledger.latest(id)
        if (counted !== undefined) return counted
      }
    }

    return {
      *post(amount: number, memo: string) {
        return { ...(yield* post(amount, memo)), servedBy: process.pid }
      },
      // A write whose answer was lost leaves the cache behind, so a read asks the ledger.
      *read() {
        statement.value = yield* ledger.latest(id)
        return { ...statement.value, servedBy: process.pid }
      },
      watch: () => statement.distinctUntilChangedBy(({ entries }) => entries),
    }
  })
}

/** Checks the books once a minute, in one of the processes. */
export function defineAuditor(ledger: Ledger) {
  return singleton("auditor", function* () {
    console.log(`Process ${process.pid} is the auditor`)
    while (true) {
      const unbalanced = yield* ledger.unbalanced()
      if (unbalanced.length > 0) console.error(`These accounts do not add up: ${unbalanced.join(", ")}`)
      yield* delay("1 minute")
    }
  })
}

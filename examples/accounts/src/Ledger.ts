import { Effect, Schedule } from "effect"
import type { Suspend } from "korou"
import type { Query, Row } from "./database.ts"

/** An account after a number of entries. */
export interface Statement {
  readonly entries: number
  readonly balance: number
}

/** A change to an account, in cents. */
export interface Entry {
  readonly callId: string
  readonly amount: number
  readonly memo: string
}

// The two keys are all the locking there is. One lets a call count once, however often it is sent. The
// other lets only a writer that has seen an account's last entry add the next, whoever thinks it the owner.
const TABLE = `
  CREATE TABLE IF NOT EXISTS entries (
    call_id TEXT PRIMARY KEY,
    account TEXT NOT NULL,
    number BIGINT NOT NULL,
    amount BIGINT NOT NULL,
    balance BIGINT NOT NULL,
    memo TEXT NOT NULL,
    UNIQUE (account, number)
  )`

/** Every account's entries. They are only ever added to. */
export class Ledger {
  private readonly query: Query

  constructor(query: Query) {
    this.query = query
  }

  *create(): Suspend<void> {
    // Processes that start together race to make the table, and the losers get an error.
    yield* Effect.retry(this.query(TABLE), { times: 2, schedule: Schedule.spaced(200) })
  }

  *latest(account: string): Suspend<Statement> {
    const [row] = yield* this.query(
      "SELECT number, balance FROM entries WHERE account = $1 ORDER BY number DESC LIMIT 1",
      account,
    )
    return row === undefined ? { entries: 0, balance: 0 } : statementOf(row)
  }

  /** The account just after the call `callId`, if that has been counted. */
  *after(callId: string): Suspend<Statement | undefined> {
    const [row] = yield* this.query("SELECT number, balance FROM entries WHERE call_id = $1", callId)
    return row && statementOf(row)
  }

  /** Adds `entry` after `last`. Undefined if its call has been counted already, or `last` is out of date. */
  *append(account: string, last: Statement, { callId, amount, memo }: Entry): Suspend<Statement | undefined> {
    const [row] = yield* this.query(
      "INSERT INTO entries VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING RETURNING number, balance",
      callId,
      account,
      last.entries + 1,
      amount,
      last.balance + amount,
      memo,
    )
    return row && statementOf(row)
  }

  /** The accounts whose last balance is not the sum of their entries. */
  *unbalanced(): Suspend<string[]> {
    const rows = yield* this.query(`
      SELECT account FROM entries JOIN (
        SELECT account, MAX(number) AS number, SUM(amount) AS total FROM entries GROUP BY account
      ) AS totals USING (account, number) WHERE balance <> total`)
    return rows.map((row) => String(row.account))
  }
}

function statementOf(row: Row): Statement {
  return { entries: Number(row.number), balance: Number(row.balance) }
}

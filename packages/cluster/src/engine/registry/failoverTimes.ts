import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { type Address, addressKey } from "../../address.ts"
import type { Tables } from "./openTables.ts"

// Each runner judges all leases by its own failoverTime, so one with a shorter one would take shards that are in use.

/** Adds this runner's `failoverTime` to its row, as a field that the engine and older releases pass over. */
export function declareFailoverTime(
  { sql, runners }: Tables,
  self: Address,
  millis: number,
): Effect.Effect<unknown, SqlError> {
  const field = JSON.stringify({ failoverMillis: millis })
  return sql`UPDATE ${runners} SET runner = (runner::jsonb || ${field}::text::jsonb)::text WHERE address = ${addressKey(self)}`
}

/** Describes a live runner whose `failoverTime` does not go with this process's, if there is one. */
export function findFailoverConflict(
  { sql, runners }: Tables,
  self: Address | undefined,
  millis: number,
): Effect.Effect<string | undefined, SqlError> {
  const live = sql<{ address: string; theirs: number }>`
    SELECT address, theirs FROM ${runners}, CAST(runner::jsonb ->> 'failoverMillis' AS integer) AS theirs
    WHERE last_heartbeat > NOW() - theirs * INTERVAL '1 millisecond'`
  return Effect.map(live, (rows) => {
    // A process that only calls takes no leases. It needs only to outwait the pause between two heartbeats.
    const other = rows.find(({ address, theirs }) =>
      self === undefined ? theirs > 2 * millis : theirs !== millis && address !== addressKey(self),
    )
    return (
      other &&
      `the runner at ${other.address} has a failoverTime of ${other.theirs / 1000} seconds, and this process has ${millis / 1000}. Pass the same in every process. To change it, stop every runner first.`
    )
  })
}

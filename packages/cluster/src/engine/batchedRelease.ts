import { PersistenceError } from "effect/cluster/ClusterError"
import type { RunnerStorage } from "effect/cluster/RunnerStorage"
import * as Effect from "effect/Effect"
import * as Semaphore from "effect/Semaphore"
import type { SqlClient } from "effect/sql/SqlClient"

export const TABLE_PREFIX = "korou"

/**
 * Gives up leases, as many in a query as are waiting. The engine has a query for each, and a runner that
 * joins brings hundreds: their entities wait meanwhile, and so does the refresh of the other leases.
 */
export function batchedRelease(sql: SqlClient, timeoutMillis: number): RunnerStorage["Service"]["release"] {
  const waiting = new Set<string>()
  const oneAtATime = Semaphore.makeUnsafe(1).withPermits(1)
  const releaseWaiting = Effect.fnUntraced(function* (holder: string, shard: string) {
    if (!waiting.has(shard)) return
    const batch = [...waiting]
    yield* sql`DELETE FROM ${sql(`${TABLE_PREFIX}_locks`)} WHERE address = ${holder} AND shard_id IN ${sql.in(batch)}`
      .unprepared
    for (const each of batch) waiting.delete(each)
  })
  return ({ host, port }, shardId) =>
    Effect.suspend(() => {
      const shard = shardId.toString()
      waiting.add(shard)
      return oneAtATime(releaseWaiting(`${host}:${port}`, shard)).pipe(
        Effect.timeout(timeoutMillis),
        PersistenceError.refail,
      )
    })
}

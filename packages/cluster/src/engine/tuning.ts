import type { ShardingConfig } from "effect/cluster/ShardingConfig"

/** How many shards each entity type has. Every process must agree, so it is no option. */
export const SHARDS = 128
/** The pause before a request that found no owner is sent again. */
export const RESEND_MILLIS = 100
/** How much longer than `failoverTime` a caller waits for a runner to take over. */
export const PATIENCE_MARGIN_MILLIS = 5000

/** How long the next owner takes to pick up a shard that has been let go. */
export const HANDOVER_MILLIS = 2000
/** A runner that has been silent for this much of `failoverTime` counts as lost. */
export const SILENCE_SHARE = 0.7

/** The pause between two readings of the list of runners. */
export function pollMillis(failoverMillis: number): number {
  return Math.min(1000, failoverMillis / 10)
}

/** How long a method may go on once its entity has to move. */
export function drainMillis(failoverMillis: number): number {
  return failoverMillis / 2
}

/** The engine's settings for a `failoverTime`. */
export function tuning(failoverMillis: number): Partial<ShardingConfig["Service"]> {
  const poll = pollMillis(failoverMillis)
  return {
    shardsPerGroup: SHARDS,
    // Advisory locks are numbered by group, so every runner would have to know every other's types.
    shardLockDisableAdvisory: true,
    shardLockExpiration: failoverMillis,
    shardLockRefreshInterval: failoverMillis / 3,
    refreshAssignmentsInterval: poll,
    entityMessagePollInterval: poll,
    runnerHealthCheckInterval: poll,
    entityTerminationTimeout: drainMillis(failoverMillis),
    sendRetryInterval: RESEND_MILLIS,
    // The engine sees one entity for each shard. Mailboxes and idleness are those of the entities inside.
    entityMailboxCapacity: "unbounded",
    entityMaxIdleTime: Infinity,
    maxResidentEntities: "unbounded",
    simulateRemoteSerialization: false,
  }
}

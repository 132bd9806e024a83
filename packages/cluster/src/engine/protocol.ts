import { createHash } from "node:crypto"
import * as ClusterSchema from "effect/cluster/ClusterSchema"
import * as Entity from "effect/cluster/Entity"
import * as Rpc from "effect/rpc/Rpc"
import * as Schema from "effect/Schema"
import type { Definition } from "../definitions.ts"

const Ask = Rpc.make("Ask", { payload: Schema.Uint8Array, success: Schema.Uint8Array }).annotate(
  Rpc.TracingEnabled,
  "none",
)

// A shard that moves would otherwise wait for flows that never end.
const Collect = Rpc.make("Collect", { payload: Schema.Uint8Array, success: Schema.Uint8Array, stream: true })
  .annotate(Rpc.TracingEnabled, "none")
  .annotate(ClusterSchema.InterruptOnTermination, true)

/** The engine's entity for one shard of a type. It passes Korou's messages through as bytes. */
export type ShardEntity = Entity.Entity<string, typeof Ask | typeof Collect>

export function shardEntity(group: string): ShardEntity {
  return Entity.make(group, [Ask, Collect])
    .annotate(ClusterSchema.ShardGroup, () => group)
    .annotate(ClusterSchema.ClientTracingEnabled, false)
}

/**
 * The shard group of a type or singleton. Each has its own, so that it goes only to runners that host
 * it. The engine writes the result into its SQL as it is, in a column of 50 characters.
 */
export function groupOf(cluster: string | undefined, kind: Definition["kind"], name: string): string {
  // A runner may come to listen where one of another cluster did, and must not take its calls.
  const within = cluster === undefined ? "" : `${cluster}/`
  const digest = createHash("sha256").update(`${within}${kind} ${name}`).digest("hex")
  return `${name.replaceAll(/\W/g, "_").slice(0, 24)}_${digest.slice(0, 16)}`
}

import type { EntityId } from "effect/cluster/EntityId"
import type { Sharding } from "effect/cluster/Sharding"
import * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import type { Message } from "../wire.ts"
import { groupOf, shardEntity } from "./protocol.ts"
import { SHARDS } from "./tuning.ts"

/** The way to one shard of one type, on whichever runner has it. */
export interface Route {
  readonly type: string
  readonly group: string
  /** The engine's name for the shard. */
  readonly shard: string
  readonly client: {
    Ask(request: Message): Effect.Effect<Message, unknown>
    Collect(request: Message): Stream.Stream<Message, unknown>
  }
}

/**
 * Finds an entity's shard by the engine's hash. All the entities of a shard go through one entity of
 * the engine's, whose RPC server and scopes would otherwise be most of what an idle entity holds.
 */
export class Routes {
  private readonly sharding: Sharding["Service"]
  private readonly cluster: string | undefined
  private readonly byType = new Map<string, ReadonlyMap<number, Route>>()

  constructor(sharding: Sharding["Service"], cluster: string | undefined) {
    this.cluster = cluster
    this.sharding = sharding
  }

  to(type: string, entityId: string): Route {
    let routes = this.byType.get(type)
    if (routes === undefined) this.byType.set(type, (routes = this.make(type)))
    return routes.get(this.shardOf(entityId)) as Route
  }

  private shardOf(id: string): number {
    return this.sharding.getShardId(id as EntityId, "default").id
  }

  /** The engine's entity for a shard has as its id the first number that falls in it. */
  private make(type: string): ReadonlyMap<number, Route> {
    const group = groupOf(this.cluster, "entity", type)
    const clientOf = Effect.runSync(this.sharding.makeClient(shardEntity(group)))
    const routes = new Map<number, Route>()
    for (let number = 0; routes.size < SHARDS; number++) {
      const id = String(number) as EntityId
      const shard = this.shardOf(id)
      if (!routes.has(shard))
        routes.set(shard, {
          type,
          group,
          shard: this.sharding.getShardId(id, group).toString(),
          client: clientOf(id),
        })
    }
    return routes
  }
}

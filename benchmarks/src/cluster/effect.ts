import * as NodeClusterSocket from "@effect/platform-node/NodeClusterSocket"
import * as PgClient from "@effect/sql-pg/PgClient"
import { Effect, Layer, ManagedRuntime, Option, Redacted, Schema } from "effect"
import {
  ClusterSchema,
  Entity,
  MessageStorage,
  RunnerAddress,
  ShardingConfig,
  SqlRunnerStorage,
} from "effect/cluster"
import { Rpc } from "effect/rpc"
import type { Join } from "./model.ts"

// At its fastest: no spans, no message storage, and no copying of local calls.
const Counter = Entity.make("counter", [
  Rpc.make("add", { payload: Schema.Number, success: Schema.Number }).annotate(Rpc.TracingEnabled, "none"),
]).annotate(ClusterSchema.ClientTracingEnabled, false)

export const join: Join = async (database, port, onStart) => {
  const shardingConfig = {
    runnerAddress: port === undefined ? Option.none() : Option.some(RunnerAddress.make("127.0.0.1", port)),
    simulateRemoteSerialization: false,
    maxResidentEntities: "unbounded" as const,
    entityMaxIdleTime: 3_600_000,
    refreshAssignmentsInterval: 1000,
  }
  const storage = SqlRunnerStorage.layer.pipe(
    Layer.provide([PgClient.layer({ url: Redacted.make(database) }), ShardingConfig.layer(shardingConfig)]),
  )
  const cluster = NodeClusterSocket.layer({ storage: "byo", clientOnly: port === undefined, shardingConfig })
  const counters = Counter.toLayer(
    Effect.sync(() => {
      let count = 0
      onStart()
      return { add: ({ payload }) => Effect.succeed((count += payload)) }
    }),
  )
  const runtime = ManagedRuntime.make(
    counters.pipe(Layer.provideMerge(cluster), Layer.provide([storage, MessageStorage.layerNoop])),
  )
  const clientOf = await runtime.runPromise(Counter.client)
  return {
    drive: (callers, laps, check) =>
      runtime.runPromise(
        Effect.forEach(
          callers,
          Effect.fnUntraced(function* (ids) {
            const clients = ids.map((id) => ({ id, client: clientOf(id) }))
            for (let lap = 0; lap < laps; lap++)
              for (const { id, client } of clients) check(id, yield* client.add(1))
          }),
          { concurrency: "unbounded", discard: true },
        ),
      ),
  }
}

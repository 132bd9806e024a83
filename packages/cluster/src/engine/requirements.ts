import * as NodeSocket from "@effect/platform-node/NodeSocket"
import * as NodeSocketServer from "@effect/platform-node/NodeSocketServer"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as ClusterSchema from "effect/cluster/ClusterSchema"
import * as Entity from "effect/cluster/Entity"
import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as Runners from "effect/cluster/Runners"
import * as RunnerServer from "effect/cluster/RunnerServer"
import * as Sharding from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as Snowflake from "effect/cluster/Snowflake"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as RpcClient from "effect/rpc/RpcClient"
import * as RpcSerialization from "effect/rpc/RpcSerialization"
import * as RpcServer from "effect/rpc/RpcServer"
import { tuning } from "./tuning.ts"

/** What the bridge uses of Effect's unstable modules and does not find. A setting that is gone would be ignored in silence. */
export function missingParts(): string[] {
  return [
    ...lacking("NodeSocket", NodeSocket, "fromDuplex", "NetSocket"),
    ...lacking("NodeSocketServer", NodeSocketServer, "make", "makeTls"),
    ...lacking("PgClient", PgClient, "layer"),
    ...lacking(
      "ClusterSchema",
      ClusterSchema,
      "ClientTracingEnabled",
      "InterruptOnTermination",
      "ShardGroup",
    ),
    ...lacking("Entity", Entity, "make", "CurrentAddress"),
    ...lacking("MessageStorage", MessageStorage, "layerNoop"),
    ...lacking("RunnerHealth", RunnerHealth, "RunnerHealth"),
    ...lacking("Runners", Runners, "makeRpc", "RpcClientProtocol", "Runners"),
    ...lacking("RunnerServer", RunnerServer, "layer"),
    ...lacking("Sharding", Sharding, "layer", "Sharding"),
    ...lacking("ShardingConfig.defaults", ShardingConfig.defaults ?? {}, ...(Object.keys(tuning(0)) as [])),
    ...lacking("Snowflake", Snowflake, "layerGenerator"),
    ...lacking("SqlRunnerStorage", SqlRunnerStorage, "make"),
    ...lacking("RpcClient", RpcClient, "makeProtocolSocket"),
    ...lacking("RpcSerialization", RpcSerialization, "layerSchemaBinary"),
    ...lacking("RpcServer", RpcServer, "layerProtocolSocketServer"),
  ]
}

function lacking<Module extends object>(
  title: string,
  module: Module,
  ...names: Array<keyof Module & string>
): string[] {
  return names.filter((name) => !(name in module)).map((name) => `${title}.${name}`)
}

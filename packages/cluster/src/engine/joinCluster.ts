import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerAddress from "effect/cluster/RunnerAddress"
import { RunnerHealth } from "effect/cluster/RunnerHealth"
import * as Runners from "effect/cluster/Runners"
import * as RunnerServer from "effect/cluster/RunnerServer"
import { RunnerStorage } from "effect/cluster/RunnerStorage"
import * as Sharding from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as Snowflake from "effect/cluster/Snowflake"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as FiberSet from "effect/FiberSet"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as RpcSerialization from "effect/rpc/RpcSerialization"
import * as RpcServer from "effect/rpc/RpcServer"
import * as Scope from "effect/Scope"
import { SocketServer } from "effect/socket/SocketServer"
import { addressKey } from "../address.ts"
import type { NetworkSettings } from "../options.ts"
import { MAX_MESSAGE_BYTES } from "../wire.ts"
import type { Log } from "./Log.ts"
import { neverRestartingFlows } from "./openFlows.ts"
import { atTheStart, openTables, type Storage } from "./registry/openTables.ts"
import type { Registry } from "./registry/Registry.ts"
import { checkSecretWith, clientProtocol, listen } from "./sockets.ts"
import { pollMillis, tuning } from "./tuning.ts"

/** A frame holds one message or one batch of a flow's, and the engine's envelope. */
const MAX_FRAME_BYTES = 2 * MAX_MESSAGE_BYTES
const PEERS_ASKED = 5
const LAST_REPLIES_MILLIS = 1000

/** Starts the engine, until the scope closes. With no `groups` to host, it only calls. */
export function joinCluster(
  network: NetworkSettings,
  groups: readonly string[],
  registry: Registry,
  log: Log,
): Effect.Effect<Sharding.Sharding["Service"], unknown, Scope.Scope> {
  return Effect.gen(function* () {
    const server = groups.length === 0 ? undefined : yield* listen(network)
    const { host, port } = network.address
    const self = server && RunnerAddress.make(host, port || (server.address as { port: number }).port)
    // The engine's health checker is a singleton of the default group.
    const allGroups = ["default", ...groups]
    // Made without the engine's `layerFromEnv`, which would read HOST and PORT.
    const config = ShardingConfig.layer({
      ...tuning(network.failoverMillis),
      runnerAddress: Option.fromUndefinedOr(self),
      availableShardGroups: allGroups,
      assignedShardGroups: allGroups,
    })
    // The storage forks into its scope, which must still be open when the engine gives up its leases.
    const storageScope = yield* Effect.flatMap(Effect.scope, (scope) => Scope.fork(scope))
    const tables = yield* openTables(network, log).pipe(Scope.provide(storageScope), Effect.provide(config))
    const storage = registry.manage(tables, self)
    yield* registry.checkFailoverTime()
    yield* meetRunners(tables.storage, network, self, allGroups)

    const { peers } = registry
    const client = Layer.effect(Runners.Runners)(Effect.map(Runners.makeRpc, neverRestartingFlows)).pipe(
      Layer.provide([Snowflake.layerGenerator, clientProtocol(network, peers)]),
    )
    const health = Layer.succeed(RunnerHealth)({
      isAlive: (address) => Effect.sync(() => peers.isAlive(address)),
    })
    const services = yield* Sharding.layer.pipe(
      Layer.provide(health),
      Layer.provideMerge(client),
      Layer.provideMerge([
        config,
        Layer.succeed(RunnerStorage)(storage),
        MessageStorage.layerNoop,
        RpcSerialization.layerSchemaBinary({ maxFrameSize: MAX_FRAME_BYTES }),
      ]),
      Layer.build,
    )
    const { ping } = Context.get(services, Runners.Runners)
    const forkPing = yield* FiberSet.makeRuntime()
    peers.ping = (address, done) =>
      forkPing(ping(address)).addObserver((exit) => done(exit._tag === "Success"))
    if (server !== undefined) yield* Effect.provideContext(answerOn(server), services)
    return Context.get(services, Sharding.Sharding)
  })
}

/** Takes other processes' requests, until the scope closes. */
function answerOn(
  server: SocketServer["Service"],
): Effect.Effect<
  void,
  never,
  Scope.Scope | Sharding.Sharding | MessageStorage.MessageStorage | RpcSerialization.RpcSerialization
> {
  return Effect.gen(function* () {
    const sockets = yield* Layer.build(
      Layer.provide(RpcServer.layerProtocolSocketServer, Layer.succeed(SocketServer)(server)),
    )
    // The RPC server never finishes closing if its last client disconnects meanwhile. By then it holds nothing.
    const scope = yield* Effect.acquireRelease(Scope.make(), (made, exit) =>
      Effect.flatMap(Effect.forkDetach(Scope.close(made, exit)), (closing) =>
        Effect.timeoutOption(Effect.interruptible(Fiber.await(closing)), LAST_REPLIES_MILLIS),
      ),
    )
    yield* Effect.provideContext(Layer.buildWithScope(RunnerServer.layer, scope), sockets)
  })
}

/** Looks at the runners that are there before this process joins them. */
function meetRunners(
  storage: Storage,
  { secret, failoverMillis }: NetworkSettings,
  self: RunnerAddress.RunnerAddress | undefined,
  groups: readonly string[],
): Effect.Effect<void, Error> {
  return Effect.gen(function* () {
    const runners = (yield* atTheStart(storage.getRunners)).map(([runner]) => runner)
    const former = runners.find(({ address }) => self && addressKey(address) === addressKey(self))
    // A runner with the wrong secret would take its share of the entities, and nobody could call them.
    yield* Effect.forEach(
      runners.filter((runner) => runner !== former).slice(0, PEERS_ASKED),
      ({ address }) => checkSecretWith(address, secret),
      { concurrency: "unbounded", discard: true },
    )
    if (former === undefined || former.groups.toSorted().join() === groups.toSorted().join()) return
    // A process of 0.2.0 learns what this address hosts now only if it sees it missing from the list.
    yield* atTheStart(storage.unregister(former.address))
    yield* Effect.sleep(1.5 * pollMillis(failoverMillis))
  })
}

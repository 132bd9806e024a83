import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { CurrentLoggers, MinimumLogLevel } from "effect/References"
import * as Scope from "effect/Scope"
import type { Suspend } from "@korou/core"
import { detached, type Environment } from "@korou/core/kernel"
import { MutableStateFlow } from "@korou/flow"
import { type Abandon, type Link, type Sender, SHUT_DOWN } from "../calling/Link.ts"
import type { EntityHost } from "../hosting/EntityHost.ts"
import { Runner } from "../hosting/Runner.ts"
import type { NetworkSettings, Settings } from "../options.ts"
import type { Message } from "../wire.ts"
import { type Courier, Delivery } from "./Delivery.ts"
import { hostEntity, hostSingleton } from "./hostOnEngine.ts"
import { joinCluster } from "./joinCluster.ts"
import { Landlord } from "./Landlord.ts"
import { type Fork, Log } from "./Log.ts"
import { groupOf } from "./protocol.ts"
import { Registry } from "./registry/Registry.ts"
import { type Route, Routes } from "./Routes.ts"
import { ROUND_MILLIS, Watchdog } from "./Watchdog.ts"

/** The link of a process that has joined others, through `effect/cluster`. */
export class EngineLink implements Link, Courier {
  readonly runner: Runner
  readonly readiness: MutableStateFlow<boolean> = MutableStateFlow(false)
  readonly fork: Fork
  readonly deliveries: Set<Delivery> = new Set()
  private readonly network: NetworkSettings
  private readonly log: Log
  private readonly registry: Registry
  private readonly landlord: Landlord
  private readonly scope = Scope.makeUnsafe()
  /** Unset before the engine has started, and once it is being stopped. */
  private routes: Routes | undefined = undefined
  private stage: "serving" | "winding down" | "withdrawn" = "serving"
  private problem: string | undefined = undefined

  constructor(environment: Environment, settings: Settings, network: NetworkSettings) {
    this.runner = new Runner(this, environment, settings)
    this.network = network
    // The engine logs where the program does, but keeps real time even inside a test.
    const run = Effect.runForkWith(Context.pick(CurrentLoggers, MinimumLogLevel)(environment.services))
    const fork: Fork = (effect) => detached(() => run(effect), undefined)
    this.fork = fork
    this.log = new Log(fork)
    this.registry = new Registry(network.failoverMillis, fork, this.log)
    this.landlord = new Landlord(this.runner, this.registry, network.failoverMillis, fork, this.log)
  }

  hostOf({ shard }: Route): EntityHost | undefined {
    return this.landlord.hosts.get(shard)
  }

  isStranded({ group }: Route): boolean {
    return this.stage === "withdrawn" && !this.registry.hasHeir(group)
  }

  *open(): Suspend<void> {
    yield* this.onEngine(
      Scope.provide(
        Effect.gen(() => this.start()),
        this.scope,
      ),
    )
  }

  send(request: Message, sender: Sender): Abandon {
    if (this.routes === undefined) {
      sender.onLost(SHUT_DOWN)
      return () => {}
    }
    const delivery = new Delivery(this, this.routes.to(sender.type, sender.entityId), request, sender)
    return () => delivery.abandon()
  }

  /** The engine stops last, so that methods and cleanup can still call entities. */
  *close(): Suspend<void> {
    const { runner, landlord } = this
    this.stage = "winding down"
    this.readiness.value = false
    runner.cancelSingletons()
    yield* this.onEngine(Effect.gen(() => landlord.windDown()))
    this.stage = "withdrawn"
    this.registry.withdraw()
    const hosts = [...landlord.hosts.values()]
    yield* this.onEngine(Effect.forEach(hosts, (host) => landlord.drain(host), { concurrency: "unbounded" }))
    yield* runner.stopEntities()
    yield* runner.singletons.join()
    this.routes = undefined
    for (const delivery of this.deliveries) delivery.lose(SHUT_DOWN)
    yield* this.onEngine(Scope.close(this.scope, Exit.void))
  }

  private onEngine<A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return Effect.acquireUseRelease(
      Effect.sync(() => this.fork(effect)),
      Fiber.join,
      Fiber.interrupt,
    )
  }

  private *start(): Effect.gen.Return<void, unknown, Scope.Scope> {
    const { network, registry, landlord } = this
    const { definitions } = this.runner.settings
    const groups = definitions.map(({ kind, name }) => groupOf(network.name, kind, name))
    const sharding = yield* joinCluster(network, groups, registry, this.log)
    this.routes = new Routes(sharding, network.name)
    for (const each of definitions) {
      const group = groupOf(network.name, each.kind, each.name)
      yield* each.kind === "entity"
        ? hostEntity(sharding, landlord, each, group)
        : hostSingleton(sharding, landlord, each, group)
    }
    yield* registry.awaitJoined()
    // Two that start together see each other only now.
    yield* registry.checkFailoverTime()
    const watchdog = new Watchdog(this, registry, landlord, this.log, network.failoverMillis)
    yield* Effect.sync(() => {
      watchdog.makeRound()
      this.checkReadiness()
    }).pipe(Effect.delay(ROUND_MILLIS), Effect.forever, Effect.forkScoped)
    this.checkReadiness()
  }

  private checkReadiness(): void {
    if (this.stage !== "serving") return
    const { problem } = this.registry
    if (problem !== this.problem) {
      if (problem === undefined) this.log.recovered("this process is ready again.")
      else this.log.warn(`this process is not ready: ${problem}`)
    }
    this.problem = problem
    detached((isReady) => (this.readiness.value = isReady), problem === undefined)
  }
}

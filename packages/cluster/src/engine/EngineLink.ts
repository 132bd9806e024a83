import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { CurrentLoggers, MinimumLogLevel } from "effect/References"
import * as Scope from "effect/Scope"
import type { Suspend } from "@korou/core"
import type { Environment } from "@korou/core/kernel"
import { type Abandon, type Link, type Sender, SHUT_DOWN } from "../calling/Link.ts"
import type { EntityHost } from "../hosting/EntityHost.ts"
import { Runner } from "../hosting/Runner.ts"
import type { NetworkSettings, Settings } from "../options.ts"
import type { Message } from "../wire.ts"
import { type Courier, Delivery } from "./Delivery.ts"
import { hostEntity, hostSingleton, type Landlord } from "./hostOnEngine.ts"
import { joinCluster } from "./joinCluster.ts"
import { groupOf } from "./protocol.ts"
import { Registry } from "./Registry.ts"
import { Routes } from "./Routes.ts"
import { drainMillis, PATIENCE_MARGIN_MILLIS } from "./tuning.ts"
import { ROUND_MILLIS, Watchdog } from "./Watchdog.ts"

const DRAIN_POLL_MILLIS = 10

/** The link of a process that has joined others, through `effect/cluster`. */
export class EngineLink implements Link, Courier, Landlord {
  readonly runner: Runner
  readonly fork: Courier["fork"]
  readonly deliveries: Set<Delivery> = new Set()
  readonly hosts: Map<string, EntityHost> = new Map()
  isClosing = false
  private isDraining = false
  private readonly network: NetworkSettings
  private readonly registry: Registry
  private readonly scope = Scope.makeUnsafe()
  /** Unset before the engine has started, and once it is being stopped. */
  private routes: Routes | undefined = undefined

  constructor(environment: Environment, settings: Settings, network: NetworkSettings) {
    this.runner = new Runner(this, environment, settings)
    this.network = network
    this.registry = new Registry(network)
    // The engine logs where the program does, but keeps real time even inside a test.
    this.fork = Effect.runForkWith(Context.pick(CurrentLoggers, MinimumLogLevel)(environment.services))
  }

  get mayServe(): boolean {
    return !this.isDraining && this.registry.holdsLease
  }

  *open(): Suspend<void> {
    yield* this.onEngine(Scope.provide(this.start(), this.scope))
  }

  send(request: Message, sender: Sender): Abandon {
    if (this.routes === undefined) {
      sender.onLost(SHUT_DOWN)
      return () => {}
    }
    const delivery = new Delivery(this, this.routes.to(sender.type, sender.entityId), request, sender)
    return () => delivery.abandon()
  }

  /** The engine stops last, so that methods and cleanup can still call other runners' entities. */
  *close(): Suspend<void> {
    yield* this.runner.stopSingletons()
    this.isDraining = true
    yield* this.onEngine(this.drain([...this.hosts.values()]))
    this.isClosing = true
    yield* this.runner.stopEntities()
    this.routes = undefined
    for (const delivery of this.deliveries) delivery.lose(SHUT_DOWN)
    this.registry.leave()
    yield* this.onEngine(Scope.close(this.scope, Exit.void))
  }

  /** Methods that outlast it are cancelled, and their callers try elsewhere. */
  drain(hosts: readonly EntityHost[]): Effect.Effect<unknown> {
    const untilQuiet = Effect.whileLoop({
      while: () => this.registry.isRenewing && hosts.some((host) => host.isBusy),
      body: () => Effect.sleep(DRAIN_POLL_MILLIS),
      step: () => {},
    })
    return Effect.timeoutOption(Effect.interruptible(untilQuiet), drainMillis(this.network.failoverMillis))
  }

  private onEngine<A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> {
    return Effect.acquireUseRelease(
      Effect.sync(() => this.fork(effect)),
      Fiber.join,
      Fiber.interrupt,
    )
  }

  private start(): Effect.Effect<void, unknown, Scope.Scope> {
    return Effect.gen({ self: this }, function* () {
      const { network, registry } = this
      const { definitions } = this.runner.settings
      const sharding = yield* joinCluster(
        network,
        definitions.map(({ kind, name }) => groupOf(kind, name)),
        registry,
      )
      this.routes = new Routes(sharding)
      for (const each of definitions)
        yield* each.kind === "entity" ? hostEntity(sharding, this, each) : hostSingleton(sharding, this, each)
      const watchdog = new Watchdog(this, registry, network.failoverMillis + PATIENCE_MARGIN_MILLIS)
      yield* Effect.sync(() => watchdog.makeRound()).pipe(
        Effect.delay(ROUND_MILLIS),
        Effect.forever,
        Effect.forkScoped,
      )
    })
  }
}

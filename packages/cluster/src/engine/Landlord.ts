import type { ShardId } from "effect/cluster/ShardId"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Semaphore from "effect/Semaphore"
import { toEffect, yieldNow } from "@korou/core"
import { detached } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import type { EntityDefinition, SingletonDefinition } from "../definitions.ts"
import type { Activation } from "../hosting/Activation.ts"
import { EntityHost } from "../hosting/EntityHost.ts"
import type { Runner } from "../hosting/Runner.ts"
import type { Fork, Log } from "./Log.ts"
import type { Registry } from "./registry/Registry.ts"
import { Tenant } from "./Tenant.ts"
import { drainMillis, pollMillis } from "./tuning.ts"

const DRAIN_POLL_MILLIS = 10

/** Passes through the queue of the coroutines, and then that of the host. */
const letCleanupsBegin = Effect.andThen(Effect.ignore(toEffect(() => yieldNow())), Effect.yieldNow)

/** Starts what the engine gives this runner, and stops it shard by shard, so that a slow one holds up no other. */
export class Landlord {
  /** A host for each shard that has been called here. */
  readonly hosts: Map<string, EntityHost> = new Map()
  private readonly tenants = new Map<EntityHost, Tenant>()
  private readonly runner: Runner
  private readonly registry: Registry
  private readonly failoverMillis: number
  private readonly fork: Fork
  private readonly log: Log
  private readonly inTurn = Semaphore.makeUnsafe(1).withPermits(1)
  private isOpen = true

  constructor(runner: Runner, registry: Registry, failoverMillis: number, fork: Fork, log: Log) {
    this.runner = runner
    this.registry = registry
    this.failoverMillis = failoverMillis
    this.fork = fork
    this.log = log
  }

  host(definition: EntityDefinition, shard: ShardId, isAssigned: () => boolean): EntityHost {
    const host: EntityHost = new EntityHost(this.runner, definition, {
      holdsLease: () => tenant.millisLeft > 0,
      isOpen: () => this.isOpen && isAssigned(),
    })
    const tenant = new Tenant(this.registry.leases, shard, host.job, () => labelsOf(host))
    const key = shard.toString()
    this.hosts.set(key, host)
    this.tenants.set(host, tenant)
    host.job.whenCompleted(() => {
      this.tenants.delete(host)
      if (this.hosts.get(key) === host) this.hosts.delete(key)
    })
    return host
  }

  /** Runs a singleton until the scope closes. The engine may ask for it after a pause, with the lease gone. */
  runSingleton(definition: SingletonDefinition, shard: ShardId): Effect.Effect<void, never, Scope> {
    const { leases } = this.registry
    const start = (): Tenant =>
      new Tenant(leases, shard, this.runner.startSingleton(definition), () => [
        `the singleton "${definition.name}"`,
      ])
    return waitWhile(() => !leases.holds(shard), Infinity).pipe(
      Effect.andThen(
        Effect.acquireRelease(Effect.sync(start), (tenant) => Effect.sync(() => this.stop(tenant))),
      ),
      Effect.asVoid,
    )
  }

  /** Stops a shard's entities once their methods have ended. Those that take too long are tried elsewhere. */
  drain(host: EntityHost): Effect.Effect<void> {
    const deadline = now() + drainMillis(this.failoverMillis)
    // One shard at a time: what its cleanups call at once is then still alive, and waits for those calls.
    const stopIfDue = Effect.suspend(() => {
      if (now() < deadline && this.isDraining(host)) return Effect.void
      this.stopEntities(host)
      return letCleanupsBegin
    })
    const untilStopped: Effect.Effect<void> = Effect.flatMap(this.inTurn(stopIfDue), () =>
      host.job.isActive ? Effect.delay(untilStopped, DRAIN_POLL_MILLIS) : Effect.void,
    )
    return untilStopped
  }

  private stopEntities(host: EntityHost): void {
    const tenant = this.tenants.get(host)
    if (tenant === undefined || !host.job.isActive) return
    const busy = host.methodsUnderWay.map(({ activation }) => activation.label)
    if (busy.length > 0)
      this.log.warnOf("these have to move, so their methods are cancelled and sent again", busy)
    this.stop(tenant)
  }

  /** Cancels it, and says so if it then does not end. */
  private stop(tenant: Tenant): void {
    detached(() => tenant.evict(), undefined)
    const warning = this.fork(
      Effect.map(Effect.sleep(drainMillis(this.failoverMillis)), () =>
        this.log.warnOf(
          "these have been cancelled and do not end, so their shards are not served",
          tenant.names(),
        ),
      ),
    )
    tenant.job.whenCompleted(() => detached(() => warning.interruptUnsafe(), undefined))
  }

  /**
   * Hands on each stopped shard in which only the cleanups of `stalled` are left. They wait for entities
   * that nobody serves, perhaps in their own shard or in one that waits for theirs, and else could not end.
   */
  giveWay(stalled: ReadonlySet<Activation>): void {
    for (const [key, host] of this.hosts) {
      if (host.job.isActive || !host.living.every((each) => stalled.has(each))) continue
      this.log.warnOf(
        "these move on before their cleanup has ended, as it waits for an entity that cannot move",
        labelsOf(host),
      )
      this.hosts.delete(key)
      this.tenants.get(host)?.release()
    }
  }

  /** Lets the singletons and the running methods end. This runner still has all that they may call. */
  *windDown(): Effect.gen.Return<void> {
    const { runner, registry, failoverMillis } = this
    const drain = drainMillis(failoverMillis)
    const hosts = (): EntityHost[] => [...this.hosts.values()]
    yield* waitWhile(() => !runner.singletons.isCompleted && !registry.hasHeir(), Infinity)

    // Meanwhile every entity is served as before.
    const running = hosts().flatMap((host) => host.methodsUnderWay.map((call) => ({ host, call })))
    const slow = (): typeof running =>
      running.filter(({ host, call }) => !call.hasEnded && this.isDraining(host))
    yield* waitWhile(() => slow().length > 0 || !runner.singletons.isCompleted, drain)
    for (const host of new Set(slow().map((each) => each.host))) this.stopEntities(host)

    // What began meanwhile is mostly brief. The rest ends while the other shards move.
    this.isOpen = false
    yield* waitWhile(
      () => hosts().some((host) => this.isDraining(host)),
      registry.hasHeir() ? pollMillis(failoverMillis) : drain,
    )
  }

  /** Once a renewal has been missed, cleanup needs what is left of the lease. */
  private isDraining(host: EntityHost): boolean {
    const millisLeft = this.tenants.get(host)?.millisLeft ?? 0
    return host.job.isActive && millisLeft > this.failoverMillis / 3 && host.methodsUnderWay.length > 0
  }
}

function waitWhile(condition: () => boolean, millis: number): Effect.Effect<void> {
  const deadline = now() + millis
  return Effect.whileLoop({
    while: () => now() < deadline && condition(),
    body: () => Effect.sleep(DRAIN_POLL_MILLIS),
    step: () => {},
  })
}

function labelsOf(host: EntityHost): string[] {
  return host.living.map(({ label }) => label)
}

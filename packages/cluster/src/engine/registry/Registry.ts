import { PersistenceError } from "effect/cluster/ClusterError"
import type { Runner } from "effect/cluster/Runner"
import type { RunnerAddress } from "effect/cluster/RunnerAddress"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Latch from "effect/Latch"
import { IllegalStateException } from "@korou/core"
import { now } from "@korou/core/utilities"
import { addressKey } from "../../address.ts"
import { declareFailoverTime, findFailoverConflict } from "./failoverTimes.ts"
import { Leases } from "./Leases.ts"
import type { Fork, Log } from "../Log.ts"
import { atTheStart, type Storage, type Tables } from "./openTables.ts"
import { type Listing, Peers } from "./Peers.ts"

/** Stands between the engine and its tables, and knows this process's place in the cluster by watching it. */
export class Registry {
  readonly leases: Leases
  readonly peers: Peers
  private readonly failoverMillis: number
  private readonly fork: Fork
  private readonly groupsEverHosted = new Set<string>()
  private readonly joined = Latch.makeUnsafe()
  /** The groups of each runner that the engine was last shown. */
  private shown = new Map<string, string>()
  private runners: readonly Listing[] = []
  private others: readonly Listing[] = []
  /** Unset in a process that only calls. */
  private self: RunnerAddress | undefined = undefined
  private registered: Runner | undefined = undefined
  private lastReadAt = -Infinity
  private isHealthy = true
  private isRenewalFailing = false
  private registrationFailure: unknown = undefined
  private conflict: string | undefined = undefined
  private findConflict: Effect.Effect<string | undefined, PersistenceError> = Effect.succeed(undefined)
  private unregister: Effect.Effect<void, PersistenceError> = Effect.void
  private isWithdrawn = false

  constructor(failoverMillis: number, fork: Fork, log: Log) {
    this.failoverMillis = failoverMillis
    this.fork = fork
    this.leases = new Leases(failoverMillis, fork, log)
    this.peers = new Peers(failoverMillis, log)
  }

  /** Why this process cannot do its part, if it cannot. */
  get problem(): string | undefined {
    if (this.isRenewalFailing)
      return "it cannot renew its leases in the database, without which it drops its entities."
    if (now() - this.lastReadAt > (this.failoverMillis * 2) / 3)
      return "it cannot read the list of runners. It was paused, is overloaded or is cut off from the database."
    if (!this.isHealthy) return "it is cut off from the other runners, which take over its entities."
    return this.conflict
  }

  /** Whether no runner has ever been seen to host `group`, with a look after the time `since`. */
  isUnhosted(group: string, since: number): boolean {
    return this.lastReadAt > since && !this.groupsEverHosted.has(group)
  }

  /** Whether a runner hosts `group` now. */
  isHosted(group: string): boolean {
    return anyHosts(this.runners, group)
  }

  /** Whether another runner could take over `group`. All of them host the default one. */
  hasHeir(group = "default"): boolean {
    return anyHosts(this.others, group)
  }

  /** Fails if the live runners have another `failoverTime`. */
  checkFailoverTime(): Effect.Effect<void, Error> {
    return Effect.flatMap(atTheStart(this.findConflict), (conflict) =>
      conflict === undefined
        ? Effect.void
        : Effect.fail(new IllegalStateException(`withCluster: ${conflict}`)),
    )
  }

  /** Waits until the engine has read the list, with this runner in it. */
  awaitJoined(): Effect.Effect<void, Error> {
    return Effect.catch(atTheStart(this.joined.await), (timeout) =>
      this.registrationFailure === undefined
        ? Effect.fail(timeout)
        : atTheStart(Effect.fail(this.registrationFailure)),
    )
  }

  /** Leaves the list while the engine runs on, so that each shard moves by itself and cleanups can still call. */
  withdraw(): void {
    this.isWithdrawn = true
    this.leases.withdraw()
    if (this.registered !== undefined) this.fork(Effect.ignore(this.unregister))
  }

  /** The storage for the engine. */
  manage(tables: Tables, self: RunnerAddress | undefined): Storage {
    const { failoverMillis } = this
    const getRunners = Effect.suspend(() => {
      const startedAt = now()
      return Effect.flatMap(tables.storage.getRunners, (runners) => this.onRead(runners, startedAt))
    })
    this.self = self
    this.findConflict = PersistenceError.refail(findFailoverConflict(tables, self, failoverMillis))
    if (self === undefined) return { ...tables.storage, getRunners }

    const storage = this.leases.manage(tables, self)
    // Shutdown must not wait for ever for a database that has gone.
    this.unregister = storage
      .unregister(self)
      .pipe(Effect.interruptible, Effect.timeout(failoverMillis / 3), PersistenceError.refail)
    return {
      ...storage,
      getRunners,
      unregister: () => this.unregister,
      register: (runner, isHealthy) =>
        storage.register((this.registered = runner), isHealthy).pipe(
          Effect.tap(PersistenceError.refail(declareFailoverTime(tables, self, failoverMillis))),
          Effect.tapError((failure) => Effect.sync(() => (this.registrationFailure = failure))),
        ),
      // A runner with another failoverTime may have started while this one was out of touch.
      acquire: (address, shards) =>
        Effect.flatMap(this.findConflict, (conflict) => {
          this.conflict = conflict
          return storage.acquire(address, conflict === undefined ? shards : [])
        }),
      refresh: (address, shards) =>
        Effect.onExit(storage.refresh(address, shards), (exit) =>
          Effect.sync(() => void (this.isRenewalFailing = Exit.isFailure(exit))),
        ),
    }
  }

  private onRead(runners: Listing[], startedAt: number): Effect.Effect<Listing[]> {
    const own = runners.find(([{ address }]) => this.self && addressKey(address) === addressKey(this.self))
    this.runners = runners
    this.others = runners.filter((listing) => listing !== own)
    this.lastReadAt = startedAt
    this.isHealthy = own?.[1] ?? true
    for (const [{ groups }] of runners) for (const group of groups) this.groupsEverHosted.add(group)
    this.peers.makeRound(this.others, this.isHealthy)
    if (own !== undefined || this.self === undefined) this.joined.openUnsafe()
    if (!this.isWithdrawn || this.registered === undefined)
      return Effect.succeed(this.withoutChanged(runners))
    // The engine would register a runner that is missing, and warn if it were the last.
    return this.hasHeir()
      ? Effect.succeed(this.withoutChanged([...this.others, [this.registered, false]]))
      : Effect.never
  }

  /** The engine knows a runner by its address alone. It learns of other groups only by seeing it leave and return. */
  private withoutChanged(runners: Listing[]): Listing[] {
    const before = this.shown
    this.shown = new Map()
    return runners.filter(([{ address, groups }]) => {
      const [key, hosted] = [addressKey(address), groups.toSorted().join()]
      if ((before.get(key) ?? hosted) === hosted) this.shown.set(key, hosted)
      return this.shown.has(key)
    })
  }
}

function anyHosts(runners: readonly Listing[], group: string): boolean {
  return runners.some(([{ groups }, isHealthy]) => isHealthy && groups.includes(group))
}

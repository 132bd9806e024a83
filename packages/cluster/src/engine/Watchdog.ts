import { notHosted, SHUT_DOWN } from "../calling/Link.ts"
import type { Activation } from "../hosting/Activation.ts"
import { CANCEL, kindOf, PROBE, signal } from "../wire.ts"
import { type Courier, Delivery } from "./Delivery.ts"
import type { Landlord } from "./Landlord.ts"
import type { Log } from "./Log.ts"
import type { Registry } from "./registry/Registry.ts"
import type { Route } from "./Routes.ts"
import { drainMillis, HANDOVER_MILLIS, PATIENCE_MARGIN_MILLIS } from "./tuning.ts"

export const ROUND_MILLIS = 500
/** A cancelled caller waits for cleanup only while the runner answers promptly. */
const CANCELLATION_ROUNDS = 3
/** How long an answer vouches for a shard. */
const TRUSTED_ROUNDS = 2

class Probe {
  readonly delivery: Delivery
  age = 0
  isAnswered = false
  isLost = false

  constructor(courier: Courier, route: Route) {
    this.delivery = new Delivery(courier, route, signal(PROBE), {
      onReply: () => (this.isAnswered = true),
      onLost: () => (this.isLost = true),
    })
  }
}

/**
 * Ends the requests that no runner takes. The engine would send them again for ever, and a slow method
 * looks the same from outside, so each shard with a slow request is asked whether anyone serves it.
 * Time is counted in rounds, so that a pause of this process is not held against the others.
 */
export class Watchdog {
  private readonly courier: Courier
  private readonly registry: Registry
  private readonly landlord: Landlord
  private readonly log: Log
  private readonly patienceMillis: number
  /** Longer than any shard takes to move, unless its cleanup waits. */
  private readonly stallMillis: number
  /** The rounds since an outage last explained why a shard is not served. */
  private calm = 0
  private probes = new Map<Route, Probe>()

  constructor(courier: Courier, registry: Registry, landlord: Landlord, log: Log, failoverMillis: number) {
    this.courier = courier
    this.registry = registry
    this.landlord = landlord
    this.log = log
    this.patienceMillis = failoverMillis + PATIENCE_MARGIN_MILLIS
    this.stallMillis = drainMillis(failoverMillis) + HANDOVER_MILLIS
  }

  makeRound(): void {
    const probes = new Map<Route, Probe>()
    this.calm = this.registry.problem !== undefined || this.registry.peers.isAnyMissing ? 0 : this.calm + 1
    const stalled = new Set<Activation>()
    for (const delivery of Array.from(this.courier.deliveries)) {
      if (kindOf(delivery.request) === PROBE || delivery.isOpenFlow) continue
      const { route, startedAt } = delivery
      if (this.registry.isUnhosted(route.group, startedAt)) {
        delivery.lose(notHosted(route.type))
      } else if (this.courier.isStranded(route) && this.courier.hostOf(route)?.mayRun !== true) {
        delivery.lose(SHUT_DOWN)
      } else if (++delivery.age > 1) {
        const probe = probes.get(route) ?? this.probeOf(route)
        probes.set(route, probe)
        if (!probe.isAnswered) this.judge(delivery, probe, stalled)
      }
    }
    for (const [route, probe] of this.probes) if (probes.get(route) !== probe) probe.delivery.abandon()
    this.probes = probes
    if (stalled.size > 0) this.landlord.giveWay(stalled)
  }

  private probeOf(route: Route): Probe {
    const probe = this.probes.get(route)
    if (probe === undefined || probe.isLost) return new Probe(this.courier, route)
    return ++probe.age >= TRUSTED_ROUNDS && probe.isAnswered ? new Probe(this.courier, route) : probe
  }

  private judge(delivery: Delivery, probe: Probe, stalled: Set<Activation>): void {
    const silentRounds = Math.min(delivery.age, probe.age + 1)
    const { origin } = delivery.sender
    if (origin !== undefined && Math.min(silentRounds, this.calm) >= this.stallMillis / ROUND_MILLIS)
      stalled.add(origin)
    if (kindOf(delivery.request) === CANCEL) {
      if (silentRounds >= CANCELLATION_ROUNDS) delivery.lose("its runner does not answer the cancellation.")
    } else if (silentRounds >= this.patienceMillis / ROUND_MILLIS) {
      this.giveUp(delivery)
    }
  }

  private giveUp(delivery: Delivery): void {
    const { type, group } = delivery.route
    const { problem } = this.registry
    let cause = this.registry.isHosted(group) ? "" : " No runner that hosts the type is left."
    if (problem !== undefined) cause = ` This process is not ready: ${problem}`
    this.log.warnNowAndThen(`calls to entities of the type "${type}" fail, as nobody serves them.${cause}`)
    delivery.lose(`no runner has served it for ${this.patienceMillis / 1000} seconds.${cause}`)
  }
}

import { notHosted } from "../calling/Link.ts"
import { CANCEL, kindOf, PROBE, signal } from "../wire.ts"
import { type Courier, Delivery } from "./Delivery.ts"
import type { Registry } from "./Registry.ts"
import type { Route } from "./Routes.ts"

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
  private readonly patienceMillis: number
  private probes = new Map<Route, Probe>()

  constructor(courier: Courier, registry: Registry, patienceMillis: number) {
    this.courier = courier
    this.registry = registry
    this.patienceMillis = patienceMillis
  }

  makeRound(): void {
    const probes = new Map<Route, Probe>()
    for (const delivery of Array.from(this.courier.deliveries)) {
      if (kindOf(delivery.request) === PROBE || delivery.isOpenFlow) continue
      const { route, startedAt } = delivery
      if (this.registry.isUnhosted(route.group, startedAt)) {
        delivery.lose(notHosted(route.type))
      } else if (++delivery.age > 1) {
        const probe = probes.get(route) ?? this.probeOf(route)
        probes.set(route, probe)
        if (!probe.isAnswered) this.judge(delivery, probe)
      }
    }
    for (const [route, probe] of this.probes) if (probes.get(route) !== probe) probe.delivery.abandon()
    this.probes = probes
  }

  private probeOf(route: Route): Probe {
    const probe = this.probes.get(route)
    if (probe === undefined || probe.isLost) return new Probe(this.courier, route)
    return ++probe.age >= TRUSTED_ROUNDS && probe.isAnswered ? new Probe(this.courier, route) : probe
  }

  private judge(delivery: Delivery, probe: Probe): void {
    const silentRounds = Math.min(delivery.age, probe.age + 1)
    const limit =
      kindOf(delivery.request) === CANCEL ? CANCELLATION_ROUNDS : this.patienceMillis / ROUND_MILLIS
    if (silentRounds >= limit)
      delivery.lose(`no runner has served it for ${this.patienceMillis / 1000} seconds.`)
  }
}

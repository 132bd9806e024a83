import type { ShardId } from "effect/cluster/ShardId"
import { jobCancellation, type JobNode } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import type { Lease, Leases, Occupant } from "./registry/Leases.ts"

/** A singleton, or the entities of one shard. Its lease outlasts it, so the next owner starts after the cleanup. */
export class Tenant implements Occupant {
  readonly job: JobNode
  /** Names what has not ended yet. */
  readonly names: () => string[]
  private readonly leases: Leases
  private readonly lease: Lease

  constructor(leases: Leases, shard: ShardId, job: JobNode, names: () => string[]) {
    this.job = job
    this.names = names
    this.leases = leases
    this.lease = leases.occupy(shard, this)
    job.whenCompleted(() => this.release())
  }

  /** How long its lease lasts unless it is renewed. */
  get millisLeft(): number {
    return this.lease.endsAt - now()
  }

  evict(): void {
    this.job.cancel(jobCancellation("It is moving to another runner"))
  }

  /** Lets the shard go to its next owner. */
  release(): void {
    this.leases.vacate(this.lease, this)
  }
}

import { debug, type Witness } from "@korou/core/hooks"
import { Coroutine, type JobNode } from "@korou/core/kernel"
import { watchEffects } from "./effects.ts"
import { isLaunched, roots } from "./liveJobs.ts"

const witness: Witness = {
  rooted(job) {
    if (isLaunched(job) || !(job instanceof Coroutine)) roots.add(job as JobNode)
  },
}

/** Starts what works with debug mode off too. */
export function installWitness(): void {
  debug.witness = witness
  watchEffects()
}

import { debug, type Witness } from "@korou/core/hooks"
import type { JobNode } from "@korou/core/kernel"
import { backlogged } from "./backlogs.ts"
import { blame, cancelling, failing } from "./blame.ts"
import { thrownInto, thrownOut } from "./callers.ts"
import { watchEffects } from "./effects.ts"
import { roots } from "./liveJobs.ts"
import { inspectFlow, suppressing } from "./logging.ts"

const witness: Witness = {
  rooted(job) {
    if (!job.role.isBlocking) roots.add(job as JobNode)
  },
  thrownInto,
  thrownOut(frame, error) {
    failing(frame, error)
    thrownOut(frame, error)
  },
  cancelling,
  blame,
  suppressing,
  backlogged,
  inspectFlow,
}

/** Starts what works with debug mode off too. */
export function installWitness(): void {
  debug.witness = witness
  watchEffects()
}

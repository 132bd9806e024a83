import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"
import type { Supervisor } from "effect/Supervisor"
import type { Environment } from "../dispatch/Environment.ts"
import { CurrentSupervisor } from "../dispatch/supervisor.ts"
import type { AnyEffect } from "../suspension/yieldedEffects.ts"
import type { JobNode } from "./JobNode.ts"

const UNINTERRUPTIBLE: Effect.RunOptions = { uninterruptible: true }

/** Starts the fiber of `job`, which cannot be interrupted until `program` allows it. */
export function forkFor(
  job: JobNode,
  environment: Environment,
  services: Context.Context<never>,
  program: AnyEffect,
): Fiber<unknown, unknown> {
  const supervisor = environment.isObserved ? Context.get(services, CurrentSupervisor) : undefined
  if (supervisor === undefined) return Effect.runForkWith(services)(program, UNINTERRUPTIBLE)
  // Effect names a parent only if that fiber runs the fork, and the parent job's may be busy. A fiber
  // keeps the supervisor that it started with, so this one names the parent and is then taken out.
  const parent = nearestFiber(job.enclosing) ?? environment.caller?.supervised
  const naming: Supervisor = {
    onStart(fiber) {
      fiber.setContext(services)
      job.jobFiber?.started(fiber)
      supervisor.onStart(fiber, parent)
    },
    onEnd: (fiber, exit) => supervisor.onEnd(fiber, exit),
    onBlock: (fiber, blockedOn) => supervisor.onBlock(fiber, blockedOn),
    onUnblock: (fiber) => supervisor.onUnblock(fiber),
  }
  return Effect.runForkWith(Context.add(services, CurrentSupervisor, naming))(program, UNINTERRUPTIBLE)
}

function nearestFiber(job: JobNode | undefined): Fiber<unknown, unknown> | undefined {
  while (job !== undefined && job.jobFiber === undefined) job = job.enclosing
  return job?.jobFiber?.fiber
}

import type { Server } from "node:http"
import type { Socket } from "node:net"
import { type CompletableJob, Job } from "@korou/core"
import { type Environment, ManualJob, SUPERVISOR_JOB } from "@korou/core/internal"

/** What one call of `serve` shares with the handlers of its requests. */
export class Serving {
  readonly environment: Environment
  /** The parent of every request. It has none itself, so that requests outlive the cancellation of `serve`. */
  readonly requests: ManualJob = new ManualJob(undefined, SUPERVISOR_JOB)
  /** Completes when shutdown begins. */
  readonly stopping: CompletableJob = Job()

  constructor(environment: Environment) {
    this.environment = environment
  }
}

/** The servers that `serve` is running. */
export const servings: WeakMap<Server, Serving> = new WeakMap()

/** The `serve` call that accepted `socket`, if there is one. */
export function servingOf(socket: Socket): Serving | undefined {
  return servings.get((socket as Socket & { server: Server }).server)
}

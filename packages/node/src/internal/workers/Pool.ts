import type { Suspend } from "@korou/core"
import { mustRun } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { type Flow, flow } from "@korou/flow"
import { RemoteTask } from "./RemoteTask.ts"
import { type PoolSettings, Scheduler } from "./Scheduler.ts"

/** The public face of a pool. Its methods survive destructuring. */
export class Pool {
  readonly size: number
  readonly #scheduler: Scheduler

  constructor(settings: PoolSettings) {
    this.size = settings.size
    this.#scheduler = new Scheduler(settings)
  }

  readonly run = (name: string, ...args: unknown[]): Suspend<unknown> => {
    this.#check("pool.run", name)
    return mustRun("run", new RemoteTask(this.#scheduler, name, args, false).run())
  }

  readonly flow = (name: string, ...args: unknown[]): Flow<unknown> => {
    this.#check("pool.flow", name)
    return flow<unknown>((collector) => new RemoteTask(this.#scheduler, name, args, true).run(collector))
  }

  readonly close = (): void => this.#scheduler.close();

  [Symbol.dispose](): void {
    this.close()
  }

  [Symbol.asyncDispose](): Promise<void> {
    this.close()
    return this.#scheduler.ended
  }

  #check(caller: string, name: unknown): void {
    if (typeof name !== "string")
      throw badArgument(caller, "name", "the name of a function that the task module exports", name)
    this.#scheduler.checkOpen(caller)
  }
}

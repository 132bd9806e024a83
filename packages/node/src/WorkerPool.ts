/// <reference lib="esnext.disposable" preserve="true" />
import { availableParallelism } from "node:os"
import type { ResourceLimits } from "node:worker_threads"
import type { Suspend } from "@korou/core"
import { checkCount, checkOptions } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import type { ArgumentsOf, ElementOf, ResultOf, TaskName } from "@korou/remote"
import { Pool } from "./internal/workers/Pool.ts"
import { locateTaskModule } from "./internal/workers/taskModule.ts"

/** The named arguments of `WorkerPool`. */
export interface WorkerPoolOptions {
  /** The most threads that it runs. By default, one for each processor. */
  readonly size?: number | undefined
  /** Node's memory limits for each thread. */
  readonly resourceLimits?: ResourceLimits | undefined
}

/** Threads that run the functions that the module `Tasks` exports. */
export interface WorkerPool<Tasks> {
  /** The most threads that it runs. */
  readonly size: number
  /**
   * Runs a task as a coroutine on one of the threads, and returns its result or throws its error.
   * Arguments and the result are copied as by `structuredClone`. Cancelling the caller cancels the
   * task, and this call throws once the task has cleaned up.
   */
  run<Name extends TaskName<Tasks, false>>(
    name: Name,
    ...args: ArgumentsOf<Tasks[Name]>
  ): Suspend<ResultOf<Tasks[Name]>>
  /**
   * A cold flow of what the task's flow emits on one of the threads. The task runs at most 64
   * elements ahead of the collector. When collection stops, it is cancelled and its cleanup awaited.
   */
  flow<Name extends TaskName<Tasks, true>>(
    name: Name,
    ...args: ArgumentsOf<Tasks[Name]>
  ): Flow<ElementOf<Tasks[Name]>>
  /** Refuses new tasks and returns at once. The threads end when the tasks already submitted have. */
  close(): void
  /** For `using`: closes the pool. */
  [Symbol.dispose](): void
  /** For `await using`: closes the pool and waits until its threads have ended. */
  [Symbol.asyncDispose](): Promise<void>
}

/**
 * Makes a pool of worker threads for CPU work. `module` is the file URL or absolute path of the
 * module that exports the tasks; `tasks.js` also finds `tasks.ts`. Threads start as they are needed,
 * and an idle pool does not keep the process alive.
 *
 * ```ts
 * const pool = WorkerPool<typeof import("./tasks.js")>(new URL("./tasks.js", import.meta.url))
 * const digest = yield* pool.run("hash", path)
 * ```
 */
export function WorkerPool<Tasks>(module: URL | string, options: WorkerPoolOptions = {}): WorkerPool<Tasks> {
  checkOptions("WorkerPool", options, ["size", "resourceLimits"])
  const { size = availableParallelism(), resourceLimits } = options
  checkCount("WorkerPool", "size", size, 1)
  if (resourceLimits !== undefined) checkOptions("WorkerPool's resourceLimits", resourceLimits, LIMITS)
  return new Pool({ module: locateTaskModule(module), resourceLimits }, size) as WorkerPool<Tasks>
}

const LIMITS = ["maxOldGenerationSizeMb", "maxYoungGenerationSizeMb", "codeRangeSizeMb", "stackSizeMb"]

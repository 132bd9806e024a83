/// <reference lib="esnext.disposable" preserve="true" />
import { availableParallelism } from "node:os"
import type { ResourceLimits } from "node:worker_threads"
import type { Input as DurationInput } from "effect/Duration"
import type { Suspend } from "@korou/core"
import { badArgument, checkCount, checkOptions, toMillis } from "@korou/core/utilities"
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
  /**
   * How long a cancelled task may run on. Its thread is then ended, with no cleanup, and replaced. So that
   * this harms no other task, each has a thread to itself. By default a task is never ended by force.
   */
  readonly terminateAfter?: DurationInput | undefined
}

/** Threads that run the functions that the module `Tasks` exports. */
export interface WorkerPool<Tasks> {
  /** The most threads that it runs. */
  readonly size: number
  /**
   * Runs a task as a coroutine on one of the threads, and returns its result or throws its error.
   * Arguments and the result are copied as by `structuredClone`, so a `Buffer` arrives as a `Uint8Array`;
   * `transfer` moves one instead. Cancelling the caller cancels the task, and this call throws once the
   * task has cleaned up. An `async` task cannot be stopped: this call throws at once, and the task runs on.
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
  checkOptions("WorkerPool", options, ["size", "resourceLimits", "terminateAfter"])
  const { size = availableParallelism(), resourceLimits, terminateAfter = Infinity } = options
  checkCount("WorkerPool", "size", size, 1)
  if (resourceLimits !== undefined) checkOptions("WorkerPool's resourceLimits", resourceLimits, LIMITS)
  const terminateMillis = toMillis("WorkerPool", "terminateAfter", terminateAfter)
  if (terminateMillis < 0) throw badArgument("WorkerPool", "terminateAfter", "zero or more", terminateAfter)
  return new Pool({
    module: locateTaskModule(module),
    resourceLimits,
    size,
    terminateMillis,
  }) as WorkerPool<Tasks>
}

const LIMITS = ["maxOldGenerationSizeMb", "maxYoungGenerationSizeMb", "codeRangeSizeMb", "stackSizeMb"]

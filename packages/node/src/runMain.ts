import { constants } from "node:os"
import type { Input as DurationInput } from "effect/Duration"
import type { FileSystem } from "effect/FileSystem"
import type { HttpClient } from "effect/http/HttpClient"
import type { Path } from "effect/Path"
import type { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import type { Scope } from "effect/Scope"
import type { Stdio } from "effect/Stdio"
import type { Terminal } from "effect/Terminal"
import type { ContextInput, CoroutineScope } from "@korou/core"
import {
  awaitOrDeadlock,
  BLOCKING_ROOT,
  blockingDispatcher,
  createCoroutine,
  Environment,
  type Instruction,
  type Plain,
  LaunchedCoroutine,
  LEFT_BEHIND_MILLIS,
  ServicesElement,
  setUpServer,
  type Yielding,
} from "@korou/core/kernel"
import { badArgument, checkOptions, isOptionsObject, toMillis } from "@korou/core/utilities"
import { awaitLeftBehind } from "./internal/main/awaitLeftBehind.ts"
import { PlatformServices } from "./internal/main/PlatformServices.ts"
import { Shutdown } from "./internal/main/Shutdown.ts"
import { giveUpOnAsyncTasks } from "./internal/workers/RemoteTask.ts"

/** The Effect services that can be yielded inside `runMain`. Each is loaded when it is first used. */
export type MainServices = FileSystem | Path | Stdio | Terminal | ChildProcessSpawner | HttpClient | Scope

/** The named arguments of `runMain`. */
export interface MainOptions {
  /** Added to the root coroutine's context. */
  readonly context?: ContextInput | undefined
  /** How long cleanup may take once the program is told to stop, before the process ends anyway. Unlimited by default. */
  readonly gracePeriod?: DurationInput | undefined
  /**
   * The signal that prints the live coroutines, or null for none. It is SIGUSR2 by default; otherwise
   * SIGUSR2 stops the program, as nodemon expects.
   */
  readonly dumpSignal?: NodeJS.Signals | null | undefined
}

type MainBlock<T> = (scope: CoroutineScope) => Yielding<T, Instruction<MainServices>> | Plain<T>

/**
 * Runs `block` as the program's root coroutine. SIGINT, SIGTERM, SIGHUP or a closed stdout cancels
 * it, and once its cleanup is done the process exits with 130, 143, 129 or 141; a second SIGINT or
 * SIGTERM exits at once. A failure, a deadlock, an uncaught exception or an unhandled rejection is
 * printed, and exits with 1 after the cleanup. SIGUSR2 prints the live coroutines. The promise
 * resolves on success, after which Node exits as usual, and it never rejects.
 *
 * ```ts
 * runMain({ gracePeriod: "20 seconds" }, function* () {
 *   try {
 *     yield* serve(app, { port: 8080 })
 *   } finally {
 *     database.close()
 *   }
 * })
 * ```
 */
export function runMain<T>(block: MainBlock<T>): Promise<void>
export function runMain<T>(contextOrOptions: ContextInput | MainOptions, block: MainBlock<T>): Promise<void>
export function runMain(first: unknown, second?: unknown): Promise<void> {
  const {
    context,
    gracePeriod = Infinity,
    dumpSignal = "SIGUSR2",
  } = second === undefined ? {} : readOptions(first)
  const graceMillis = toMillis("runMain", "gracePeriod", gracePeriod)
  checkDumpSignal(dumpSignal)
  const platform = new PlatformServices()
  const root = createCoroutine(
    "runMain",
    new Environment([new ServicesElement(platform.services), blockingDispatcher]),
    undefined,
    context,
    "DEFAULT",
    second ?? first,
    (environment, block) => new LaunchedCoroutine(BLOCKING_ROOT, environment, block),
  )
  const shutdown = new Shutdown(root, { graceMillis, dumpSignal })
  setUpServer()
  const outcome = awaitOrDeadlock(root, "runMain")
  root.launch("DEFAULT")
  return finish(outcome, root, platform, shutdown)
}

function readOptions(argument: unknown): MainOptions {
  if (!isOptionsObject(argument)) return { context: argument as ContextInput }
  checkOptions("runMain", argument, ["context", "gracePeriod", "dumpSignal"])
  return argument
}

function checkDumpSignal(signal: NodeJS.Signals | null): void {
  // Windows lists no SIGUSR2, and never sends one.
  if (signal === null || signal === "SIGUSR2") return
  const isTaken = ["SIGINT", "SIGTERM", "SIGKILL", "SIGSTOP"].includes(signal)
  if (isTaken || !Object.hasOwn(constants.signals, signal))
    throw badArgument(
      "runMain",
      "dumpSignal",
      'a signal that is free to use, such as "SIGQUIT", or null',
      signal,
    )
}

async function finish(
  outcome: Promise<unknown>,
  root: LaunchedCoroutine,
  platform: PlatformServices,
  shutdown: Shutdown,
): Promise<void> {
  await outcome.catch((failure: unknown) => shutdown.record(failure))
  await awaitLeftBehind(LEFT_BEHIND_MILLIS)
  giveUpOnAsyncTasks()
  await platform.close(root).catch((failure: unknown) => shutdown.record(failure))
  await shutdown.conclude()
}

import {
  type Awaiting,
  awaitPromise,
  type CoroutineScope,
  type Instruction,
  NonCancellable,
  type ScopeBlock,
  type Suspend,
  withContext,
} from "@korou/core"
import {
  checkBlock,
  currentFrame,
  mustRun,
  type Plain,
  type ServicesOf,
  type Yielding,
} from "@korou/core/kernel"
import type { Link } from "./calling/Link.ts"
import { LocalLink } from "./calling/LocalLink.ts"
import { loadEngine } from "./engine/loadEngine.ts"
import { type ClusterOptions, readOptions, type Settings } from "./options.ts"

/**
 * Runs `block` as `coroutineScope` does, with entities to call, and meanwhile hosts those in `host`.
 * With no `database` they all live in this process. With one, this process joins the others that use
 * it. When the block ends or is cancelled, what is hosted here is cancelled, its cleanup is awaited,
 * and the other runners take over.
 *
 * ```ts
 * yield* withCluster({ host: [room], database: process.env.DATABASE_URL }, function* () {
 *   yield* room("lobby").run("enter", "guest")
 * })
 * ```
 */
export function withCluster<T, Y extends Instruction = never>(
  options: ClusterOptions,
  block: (scope: CoroutineScope) => Yielding<T, Y>,
): Suspend<T, ServicesOf<Y>>
export function withCluster<T>(
  options: ClusterOptions,
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>> | Plain<T>,
): Suspend<T>
export function withCluster<V>(options: ClusterOptions, block: ScopeBlock<V>): Awaiting<V>
export function withCluster(options: ClusterOptions, block: unknown): Suspend<unknown> {
  const settings = readOptions(options)
  checkBlock("withCluster", block)
  return mustRun("withCluster", runInCluster(settings, block as () => Suspend<unknown>))
}

function* runInCluster(settings: Settings, block: () => Suspend<unknown>): Suspend<unknown> {
  const frame = currentFrame("withCluster")
  frame.ensureActive()
  const { network } = settings
  const link: Link =
    network === undefined
      ? new LocalLink(frame.environment, settings)
      : new (yield* awaitPromise(loadEngine())).EngineLink(frame.environment, settings, network)
  try {
    yield* link.open()
    return yield* withContext(link.runner.element, block)
  } finally {
    yield* withContext(NonCancellable, () => link.close())
  }
}

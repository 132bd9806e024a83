import type { ContextInput } from "./context/CoroutineContext.ts"
import type { CoroutineScope } from "./CoroutineScope.ts"
import type { AnyBlock } from "./suspension/block.ts"
import { awaitOrDeadlock } from "./coroutine/deadlock.ts"
import { EventLoopDispatcher } from "./dispatch/standardDispatchers.ts"
import { Environment } from "./dispatch/Environment.ts"
import { BLOCKING_ROOT, createCoroutine, LaunchedCoroutine } from "./coroutine/LaunchedCoroutine.ts"
import type { Instruction, Plain, Yielding } from "./suspension/Suspend.ts"

/** The dispatcher of a root coroutine that names none. As in Kotlin, it is not `Dispatchers.Default`. */
export const blockingDispatcher: EventLoopDispatcher = /* @__PURE__ */ new EventLoopDispatcher(
  "BlockingEventLoop",
)

const blockingEnvironment = /* @__PURE__ */ new Environment([blockingDispatcher])

function createRoot(environment: Environment, block: AnyBlock): LaunchedCoroutine {
  return new LaunchedCoroutine(BLOCKING_ROOT, environment, block)
}

/**
 * Starts a root coroutine: the way in from ordinary code. Nothing blocks; the promise settles once
 * the block and all that it launched have completed. If Node runs out of work before then, it
 * rejects with a `DeadlockException` that lists the stuck coroutines.
 *
 * ```ts
 * await runBlocking(function* () {
 *   launch(function* () { yield* delay(10); console.log("second") })
 *   console.log("first")
 * })
 * ```
 */
export function runBlocking<T>(block: (scope: CoroutineScope) => Yielding<T, Instruction<never>>): Promise<T>
export function runBlocking<T>(block: (scope: CoroutineScope) => Plain<T>): Promise<T>
export function runBlocking<T>(
  context: ContextInput,
  block: (scope: CoroutineScope) => Yielding<T, Instruction<never>>,
): Promise<T>
export function runBlocking<T>(context: ContextInput, block: (scope: CoroutineScope) => Plain<T>): Promise<T>
export function runBlocking(first: unknown, second?: unknown): Promise<unknown> {
  const context = second === undefined ? undefined : (first as ContextInput)
  const root = createCoroutine(
    "runBlocking",
    blockingEnvironment,
    undefined,
    context,
    "DEFAULT",
    second ?? first,
    createRoot,
  )
  const result = awaitOrDeadlock(root, "runBlocking")
  root.launch("DEFAULT")
  return result
}

import type { Input as DurationInput } from "effect/Duration"
import {
  addSuppressed,
  type Block,
  CancellationException,
  type CoroutineScope,
  IllegalStateException,
  NonCancellable,
  type Suspend,
  withContext,
} from "@korou/core"
import {
  awaitReturned,
  checkBlock,
  currentFrame,
  handleCoroutineException,
  HiddenElement,
  type LaunchScope,
  mustRun,
  running,
  type Scope,
  scopeOf,
} from "@korou/core/kernel"
import { badArgument, checkOptions, toMillis } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { flowBaseOf } from "@korou/flow/internal"
import { FlowRecorder, type RecorderSettings } from "./internal/FlowRecorder.ts"
import { TestCoroutineScheduler } from "./TestCoroutineScheduler.ts"
import type { Turbine } from "./Turbine.ts"

const DEFAULT_TIMEOUT_MILLIS = 3000

/** The named arguments of `testFlow` and `testIn`. */
export interface TurbineOptions {
  /** The real time that one assertion waits for an event, even under virtual time. The default is 3 seconds. */
  readonly timeout?: DurationInput | undefined
  /** Names the flow in failure messages. */
  readonly name?: string | undefined
}

/** The turbines that the innermost `turbineScope` or `testFlow` will stop and check. */
class Turbines extends HiddenElement {
  readonly recorders: Array<FlowRecorder<unknown>> = []
  /** False once the block has ended. A child that outlives it still has this element. */
  isOpen = true
}

/**
 * Collects `flow` while `block` makes assertions about its events. When the block ends the flow is
 * cancelled, and events that were not consumed throw `TurbineAssertionError`.
 *
 * ```ts
 * yield* testFlow(flowOf("tea"), function* (turbine) {
 *   expect(yield* turbine.awaitItem()).toBe("tea")
 *   yield* turbine.awaitComplete()
 * })
 * ```
 */
export function testFlow<T>(flow: Flow<T>, block: Block<Turbine<T>>): Suspend<void>
export function testFlow<T>(flow: Flow<T>, options: TurbineOptions, block: Block<Turbine<T>>): Suspend<void>
export function testFlow<T>(
  flow: Flow<T>,
  second: TurbineOptions | Block<Turbine<T>>,
  third?: Block<Turbine<T>>,
): Suspend<void> {
  const options = third === undefined ? {} : (second as TurbineOptions)
  const block = third ?? (second as Block<Turbine<T>>)
  const settings = readArguments("testFlow", flow, options)
  checkBlock("testFlow", block)
  return mustRun("testFlow", testAlone(flow, settings, block))
}

function* testAlone<T>(flow: Flow<T>, settings: RecorderSettings, block: Block<Turbine<T>>): Suspend<void> {
  const around = currentFrame("testFlow").launchScope
  yield* turbineScope((scope) =>
    block(startTurbine(flow, scopeOf("testFlow", "scope", scope), around, settings)),
  )
}

/**
 * Starts collecting `flow` in `scope`, to test several flows side by side. Events that are left
 * when the enclosing `turbineScope` ends fail it. In `runTest` none is needed: the check is then made
 * when `scope` completes.
 *
 * ```ts
 * const names = testIn(form.name, scope.backgroundScope)
 * expect(yield* names.awaitItem()).toBe("")
 * ```
 */
export function testIn<T>(flow: Flow<T>, scope: CoroutineScope, options: TurbineOptions = {}): Turbine<T> {
  const settings = readArguments("testIn", flow, options)
  const host = scopeOf("testIn", "scope", scope)
  return startTurbine(flow, host, host, settings)
}

function startTurbine<T>(
  flow: Flow<T>,
  host: Scope,
  around: LaunchScope,
  settings: RecorderSettings,
): Turbine<T> {
  const turbines = running.frame?.context.get(Turbines) ?? null
  if (turbines?.isOpen !== true) return checkedByTest(flow, host, settings)
  const recorder = new FlowRecorder(flow, host, around, settings)
  turbines.recorders.push(recorder)
  return recorder
}

/**
 * Runs `block` as `coroutineScope` does. When it ends, the turbines that `testIn` made in it are
 * cancelled, and events that were not consumed throw `TurbineAssertionError`.
 */
export function turbineScope(block: Block<CoroutineScope>): Suspend<void> {
  checkBlock("turbineScope", block)
  const turbines = new Turbines()
  return mustRun(
    "turbineScope",
    withContext(turbines, (scope) => runAndCheck(block, scope, turbines)),
  )
}

function* stopAll(turbines: Turbines): Suspend<void> {
  turbines.isOpen = false
  for (const recorder of turbines.recorders) yield* recorder.cancel()
}

function* runAndCheck(
  block: Block<CoroutineScope>,
  scope: CoroutineScope,
  turbines: Turbines,
): Suspend<void> {
  const { recorders } = turbines
  try {
    yield* awaitReturned(block(scope))
  } catch (failure) {
    yield* withContext(NonCancellable, () => stopAll(turbines))
    // A flow that failed unseen is often why an assertion did not hold. A cancellation would hide it.
    for (const error of recorders.flatMap((recorder) => recorder.unseenErrors())) {
      if (failure instanceof CancellationException || !addSuppressed(failure, error))
        handleCoroutineException(scope.coroutineContext, error)
    }
    throw failure
  }
  yield* stopAll(turbines)
  const [first, ...later] = recorders.flatMap((recorder) => recorder.leftoverFailure() ?? [])
  for (const failure of later) addSuppressed(first, failure)
  if (first !== undefined) throw first
}

function checkedByTest<T>(flow: Flow<T>, scope: Scope, settings: RecorderSettings): Turbine<T> {
  const { coroutineContext: context, owner } = scope
  if (owner === undefined || context.get(TestCoroutineScheduler) === null) {
    throw new IllegalStateException(
      "testIn: nothing would check this turbine for events that are left over. " +
        "Pass a scope of runTest, or call it inside `yield* turbineScope(function* (scope) { ... })`.",
    )
  }
  const recorder = new FlowRecorder(flow, scope, scope, settings)
  owner.invokeOnCompletion(() => {
    const failure = recorder.leftoverFailure()
    if (failure !== undefined) handleCoroutineException(context, failure)
  })
  return recorder
}

function readArguments(caller: string, flow: unknown, options: TurbineOptions): RecorderSettings {
  flowBaseOf(caller, "flow", flow)
  checkOptions(caller, options, ["timeout", "name"])
  const { timeout = DEFAULT_TIMEOUT_MILLIS, name } = options
  const millis = toMillis(caller, "timeout", timeout)
  if (millis <= 0) throw badArgument(caller, "timeout", "positive", timeout)
  if (name !== undefined && typeof name !== "string") throw badArgument(caller, "name", "a string", name)
  return { timeout: millis, name }
}

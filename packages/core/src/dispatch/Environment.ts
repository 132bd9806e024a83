import * as Context from "effect/Context"
import type { Fiber } from "effect/Fiber"
import { FiberRuntimeMetrics } from "effect/Metric"
import {
  type ContextInput,
  contextOf,
  type CoroutineContext,
  type CoroutineContextElement,
  HiddenElement,
  mergeContext,
  SignalElement,
} from "../context/CoroutineContext.ts"
import { CoroutineDispatcher } from "./CoroutineDispatcher.ts"
import { CoroutineName } from "../context/CoroutineName.ts"
import { Dispatchers } from "./Dispatchers.ts"
import { callerOf, type EffectCaller, ServicesElement } from "./ServicesElement.ts"
import { CurrentSupervisor } from "./supervisor.ts"
import { allowSharing } from "./taskSharing.ts"
import { realTime } from "./standardDispatchers.ts"
import { effectClockTime, hasCustomClock } from "./effectClock.ts"
import { BuiltInDispatcher, type Executor, executorOf, type TimeSource } from "./Executor.ts"
import type { JobNode } from "../job/JobNode.ts"
import { jobKey } from "../support/state.ts"

/** Marks coroutines whose delays do not keep the process alive. */
export class DaemonElement extends HiddenElement {}

/** What Kotlin adds to the context in a `withContext` that stays on its dispatcher. A flow's `emit` notices it. */
class UndispatchedMark extends HiddenElement {}
const undispatchedMark = new UndispatchedMark(UndispatchedMark)

/** The services of a coroutine that Effect did not start. */
const noServices: Context.Context<never> = Context.empty()

const NO_SIGNALS: readonly AbortSignal[] = []

/**
 * A context without its job, with what the runtime needs from it looked up once. Coroutines that
 * add nothing to their parent's context share its environment.
 */
export class Environment {
  readonly elements: readonly CoroutineContextElement[]
  readonly dispatcher: CoroutineDispatcher
  readonly executor: Executor
  readonly services: Context.Context<never>
  readonly daemon: boolean
  /** The `CoroutineName`, if it has no span yet. */
  readonly newName: CoroutineName | undefined
  /** Whether a supervisor or the runtime metrics watch its fibers. */
  readonly isObserved: boolean
  /** Whether a fiber may resume a block by itself. A user's or a limited dispatcher gets every resume. */
  readonly resumesOnFiber: boolean
  private readonly carrier: ServicesElement | undefined
  private readonly serviceTime: TimeSource
  private fiberServices: Context.Context<never> | undefined = undefined
  private markedTwin: Environment | undefined = undefined

  constructor(elements: readonly CoroutineContextElement[]) {
    let dispatcher: CoroutineDispatcher | undefined
    let carrier: ServicesElement | undefined
    let name: CoroutineName | undefined
    let daemon = false
    for (const element of elements) {
      if (element instanceof CoroutineDispatcher) dispatcher = element
      else if (element instanceof ServicesElement) carrier = element
      else if (element instanceof DaemonElement) daemon = true
      else if (element.key === CoroutineName) name = element as CoroutineName
    }
    const services = carrier?.services ?? noServices
    this.elements = dispatcher === undefined ? [...elements, Dispatchers.Default] : elements
    this.dispatcher = dispatcher ?? Dispatchers.Default
    this.executor = executorOf(this.dispatcher)
    this.services = services
    this.daemon = daemon
    this.newName = name === carrier?.name ? undefined : name
    this.carrier = carrier
    this.isObserved =
      carrier !== undefined &&
      (Context.get(services, CurrentSupervisor) ?? Context.get(services, FiberRuntimeMetrics)) !== undefined
    this.resumesOnFiber = this.dispatcher instanceof BuiltInDispatcher
    this.serviceTime = services !== noServices && hasCustomClock(services) ? effectClockTime : realTime
  }

  /** The clock that delays and timeouts follow. Not cached, because `setMain` can change it. */
  get timeSource(): TimeSource {
    return this.executor.timeSource ?? this.serviceTime
  }

  /** This environment as it is inside a `withContext` that stays on its dispatcher. */
  get undispatched(): Environment {
    return (this.markedTwin ??= this.elements.includes(undispatchedMark)
      ? this
      : new Environment([...this.elements, undispatchedMark]))
  }

  /** The services for a fiber, whose sleeps then follow the same clock as delays. */
  get effectServices(): Context.Context<never> {
    const { services } = this
    return (
      this.timeSource.adaptServices?.(this) ??
      (this.fiberServices ??= this.caller === undefined ? services : allowSharing(services))
    )
  }

  /** The Effect that started its root coroutine, if one did. */
  get caller(): EffectCaller | undefined {
    return this.carrier?.caller
  }

  /** This environment with other services, which were made for `name`, and come from `fiber` if it is given. */
  withServices(
    services: Context.Context<never>,
    name = this.carrier?.name,
    fiber?: Fiber<unknown, unknown>,
  ): Environment {
    const carrier = new ServicesElement(services, name, fiber === undefined ? this.caller : callerOf(fiber))
    return new Environment([...this.withoutServices(), carrier])
  }

  /** This environment with the services that differ between `before` and `after`. A test's clock stays out. */
  withChanges(before: Context.Context<never>, after: Context.Context<never>): Environment {
    if (before === this.services) return this.withServices(after)
    const changed = [...after.mapUnsafe].filter(([key, service]) => before.mapUnsafe.get(key) !== service)
    return this.withServices(Context.merge(this.services, Context.makeUnsafe(new Map(changed))))
  }

  /** Whether the two are one context to Kotlin, which knows nothing of Effect's services. */
  hasElementsOf(other: Environment): boolean {
    if (this === other) return true
    const [mine, theirs] = [this.withoutServices(), other.withoutServices()]
    return mine.length === theirs.length && mine.every((element) => theirs.includes(element))
  }

  /** The whole context of a coroutine that has this environment. */
  contextWith(job: JobNode): CoroutineContext {
    return contextOf([...this.elements, job])
  }

  private withoutServices(): CoroutineContextElement[] {
    return this.elements.filter((element) => element !== this.carrier)
  }
}

/** The environment of a scope that was given nothing. */
export const defaultEnvironment: Environment = new Environment([])

/** Where a new job goes: its environment, its parent, and the signals that cancel it. */
export interface Placement {
  readonly environment: Environment
  readonly parent: JobNode | undefined
  readonly signals: readonly AbortSignal[]
}

/** Applies a builder's `context` argument to the environment and job of its scope. */
export function place(
  caller: string,
  base: Environment,
  parent: JobNode | undefined,
  context: ContextInput,
): Placement {
  const inherited: CoroutineContextElement[] = []
  let signals = NO_SIGNALS
  for (const element of mergeContext(caller, base.elements, context)) {
    if (element.key === jobKey.value) parent = element as JobNode
    else if (element instanceof SignalElement) signals = [...signals, element.signal]
    else inherited.push(element)
  }
  const unchanged =
    inherited.length === base.elements.length && inherited.every((each) => base.elements.includes(each))
  return { environment: unchanged ? base : new Environment(inherited), parent, signals }
}

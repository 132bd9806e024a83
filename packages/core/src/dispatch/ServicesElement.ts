import type { Context } from "effect/Context"
import type { Fiber } from "effect/Fiber"
import type { SchedulerDispatcher } from "effect/Scheduler"
import { HiddenElement } from "../context/CoroutineContext.ts"
import type { CoroutineName } from "../context/CoroutineName.ts"

/** What the jobs under an Effect need of the fiber that ran it. */
export interface EffectCaller {
  readonly tasks: SchedulerDispatcher
  /** The fiber itself, kept only if a supervisor has to be told of it. */
  readonly supervised: Fiber<unknown, unknown> | undefined
}

/** What the jobs that `fiber` starts need of it. */
export function callerOf(fiber: Fiber<unknown, unknown>): EffectCaller {
  return { tasks: fiber.currentDispatcher, supervised: fiber.cache.supervisor && fiber }
}

/** Carries Effect's services, span and logger from a coroutine to its children. */
export class ServicesElement extends HiddenElement {
  readonly services: Context<never>
  /** The name that the span and the log annotations among them were made for. */
  readonly name: CoroutineName | undefined
  readonly caller: EffectCaller | undefined

  constructor(services: Context<never>, name?: CoroutineName, caller?: EffectCaller) {
    super(ServicesElement)
    this.services = services
    this.name = name
    this.caller = caller
  }
}

import { IllegalStateException } from "../support/exceptions.ts"
import { stepsOf } from "../suspension/block.ts"
import { PROBE, WAITING, YIELDING } from "../suspension/Call.ts"
import type { Coroutine } from "./Coroutine.ts"
import { JobFiber } from "../job/JobFiber.ts"
import type { JobNode } from "../job/JobNode.ts"
import { type AnyEffect, type EffectStep, isYieldedEffect } from "../suspension/yieldedEffects.ts"
import { generatorPrototype } from "../suspension/lambda.ts"
import { explainNotIterable, wrongYieldMessage } from "../suspension/mistakes.ts"
import { deepenStacks, restoreStacks } from "../dispatch/stackDepth.ts"
import { isError } from "../support/realms.ts"
import { checkDroppedResult, excuse } from "../suspension/unrun.ts"
import { RESUME_PROMPTLY, RESUME_THROWING, type Wait } from "../suspension/Wait.ts"
import { debug, running } from "../support/state.ts"

// Every inline block has a hidden class of its own, so looking these up on it would miss each time.
const { next, throw: throwInto } = generatorPrototype

/**
 * Runs a coroutine until it suspends or ends. Entering a scope function and returning from one
 * both happen in this loop, so scopes nest to any depth without deepening the stack.
 */
export function drive(start: Coroutine): void {
  const outer = running.frame
  try {
    let frame: Coroutine | undefined = start
    do frame = step(frame, false)
    while (frame !== undefined)
  } finally {
    running.frame = outer
  }
}

/**
 * Resumes `frame` once, and returns the frame that is to run straight after it. If the caller is the
 * job's fiber, a step that yields an Effect is returned as it is, for the fiber to run.
 */
export function step(frame: Coroutine, isOnFiber: false): Coroutine | undefined
export function step(frame: Coroutine, isOnFiber: true): Coroutine | EffectStep | undefined
export function step(frame: Coroutine, isOnFiber: boolean): Coroutine | EffectStep | undefined {
  const isDeepened = deepenStacks()
  debug.recorder?.entering(frame)
  let following: Coroutine | EffectStep | undefined
  try {
    return (following = resumeFrame(frame, isOnFiber))
  } finally {
    if (isDeepened) restoreStacks()
    debug.recorder?.left(frame, following)
  }
}

/** The work of `step`. In a stack trace, what lies below it belongs to whoever resumed the coroutine. */
export function resumeFrame(frame: Coroutine, isOnFiber: boolean): Coroutine | EffectStep | undefined {
  let { input, steps } = frame
  let throwing = frame.resumption === RESUME_THROWING
  if (frame.resumption === RESUME_PROMPTLY && frame.isCancelled) {
    frame.wait?.discard(input, frame.cancellation)
    input = frame.cancellation
    throwing = true
  }
  debug.probes?.resuming(frame, throwing, input)
  frame.input = frame.wait = undefined
  if (steps === undefined && throwing) return frame.endBody(true, input)

  running.frame = frame
  debug.isDelegating = false
  let result: IteratorResult<unknown>
  try {
    if (steps === undefined) {
      const returned = frame.beginBody()
      steps = frame.steps = stepsOf(returned)
      result = steps === undefined ? { value: returned, done: true } : next.call(steps)
    } else {
      result = throwing ? throwInto.call(steps, input) : next.call(steps, input)
    }
  } catch (error) {
    if (isError(error) && error.name === "TypeError") explainNotIterable(error)
    debug.witness?.thrownOut(frame, error)
    debug.probes?.ending(frame, true, error)
    return frame.endBody(true, error)
  }
  const value: unknown = result.value
  if (result.done === true) {
    if (value !== undefined && frame.role.dropsResult) checkDroppedResult(frame, value)
    debug.probes?.ending(frame, false, value)
    return frame.endBody(false, value)
  }
  if (value === WAITING) return (frame.wait as unknown as Wait<unknown>).parked()
  if (value === YIELDING) return giveWay(frame)
  if (isYieldedEffect(value)) {
    // A `yield` with no star would take the probe for the Effect's result.
    if (debug.isDelegating) frame.input = PROBE
    debug.isDelegating = false
    if (frame.isCancelled) return frame.continueWith(RESUME_THROWING, frame.cancellation)
    return isOnFiber ? (result as EffectStep) : runEffect(frame, value)
  }
  excuse(value)
  return frame.continueWith(RESUME_THROWING, new IllegalStateException(wrongYieldMessage(value)))
}

function giveWay(frame: Coroutine): undefined {
  frame.continueWith(RESUME_PROMPTLY, YIELDING).environment.executor.submitYield(frame)
  return undefined
}

function runEffect(frame: Coroutine, effect: AnyEffect): Coroutine | undefined {
  const job = frame.job as JobNode
  return (job.jobFiber ??= new JobFiber(job, frame.environment)).run(frame, effect)
}

import * as Effect from "effect/Effect"
import { Call } from "./Call.ts"

/** An Effect as the runtime holds it. */
export type AnyEffect = Effect.Effect<unknown, unknown>

/** A generator's step that yields an Effect. */
export type EffectStep = IteratorYieldResult<AnyEffect>

/** The prototype of what `yield*` drives when it is given an Effect. */
export const effectIteratorPrototype: Iterator<unknown> = iteratorPrototypeOf(Effect.void)

/** Every Effect of one copy of `effect` has the same object under its `TypeId`. */
const ownMark: unknown = Effect.void[Effect.TypeId]
const otherMarks = new Set<unknown>()

allowThrowing(effectIteratorPrototype)

/** Whether a block has yielded an Effect. The first from another copy of `effect` makes that copy fit to use. */
export function isYieldedEffect(value: unknown): value is AnyEffect {
  const mark: unknown = (value as Partial<AnyEffect> | null | undefined)?.[Effect.TypeId]
  if (mark === ownMark) return true
  if (mark === undefined) return false
  if (!otherMarks.has(mark)) admitCopy(value as AnyEffect, mark)
  return true
}

function admitCopy(effect: AnyEffect, mark: unknown): void {
  otherMarks.add(mark)
  allowThrowing(iteratorPrototypeOf(effect))
  // A copy's fibers stop their children only once that same copy has forked one, and jobs have our fibers.
  Effect.runFork(Effect.forkChild(Effect.void, { startImmediately: true }))
}

function iteratorPrototypeOf(effect: AnyEffect): Iterator<unknown> {
  return Object.getPrototypeOf(effect[Symbol.iterator]())
}

// `yield*` can only throw into an iterator that has a `throw` method, and Effect's has none.
// Effect never calls it, so adding one changes nothing for Effect's own generators.
function allowThrowing(prototype: object): void {
  if ("throw" in prototype || prototype === Object.prototype) return
  Object.defineProperty(prototype, "throw", {
    value: Call.prototype.throw,
    writable: true,
    configurable: true,
  })
}

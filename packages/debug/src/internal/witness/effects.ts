import { debug, effectIteratorPrototype } from "@korou/core/hooks"
import { answerProbe, PROBE, running } from "@korou/core/kernel"

/**
 * Has Effect's iterator answer the probe, as Korou's own calls do. By the time the runtime sees an
 * Effect the generator has suspended, so only that iterator knows of the `yield*`, and sees the user's line.
 */
export function watchEffects(): void {
  const { next } = effectIteratorPrototype
  Reflect.set(effectIteratorPrototype, "next", function (this: Iterator<unknown>, input?: unknown) {
    if (input === PROBE) return answerProbe()
    const step = next.call(this, input)
    debug.isDelegating = step.done !== true
    if (debug.probes !== undefined && step.done !== true && running.frame !== undefined)
      debug.probes.delegating(running.frame)
    return step
  })
}

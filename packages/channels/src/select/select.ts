import type { Input as DurationInput } from "effect/Duration"
import type { Awaitable, Resolved, SelectClause, Suspend } from "@korou/core"
import { Clause, mustRun } from "@korou/core/kernel"
import { badArgument, checkFunction, toMillis } from "@korou/core/utilities"
import { SelectCall } from "./SelectCall.ts"
import { TimeoutClause } from "./TimeoutClause.ts"

/** A clause, or nothing, so that one can be conditional: `isHungry && meals.onReceive(eat)`. */
type Alternative<R = unknown> = SelectClause<R> | false | null | undefined

type ResultOf<C> = C extends SelectClause<infer R> ? R : never

/**
 * Waits until one clause can proceed, and returns the result of its block. Exactly one takes
 * effect; if several can at the start, the first does. It notices cancellation only if it has to
 * wait. `false`, `null` and `undefined` are skipped.
 *
 * ```ts
 * const answer = yield* select(
 *   replies.onReceive((reply) => reply.text),
 *   onTimeout(100, () => null),
 * )
 * ```
 */
export function select<Clauses extends readonly Alternative[]>(
  ...clauses: Clauses
): Suspend<ResultOf<Clauses[number]>>
export function select(...clauses: Alternative[]): Suspend<unknown> {
  return mustRun("select", new SelectCall(clausesOf("select", clauses)))
}

/** Like `select`, but if several clauses can proceed at the start, each is equally likely to. */
export function selectUnbiased<Clauses extends readonly Alternative[]>(
  ...clauses: Clauses
): Suspend<ResultOf<Clauses[number]>>
export function selectUnbiased(...clauses: Alternative[]): Suspend<unknown> {
  return mustRun("selectUnbiased", new SelectCall(shuffle(clausesOf("selectUnbiased", clauses))))
}

/**
 * Repeats a `select` for as long as the winning block returns true. Pass a function that returns
 * the clauses if they change between rounds.
 *
 * ```ts
 * yield* whileSelect(
 *   stop.onJoin(() => false),
 *   lines.onReceive((line) => line !== "quit"),
 * )
 * ```
 */
export function whileSelect(...clauses: ReadonlyArray<Alternative<boolean>>): Suspend<void>
export function whileSelect(clauses: () => ReadonlyArray<Alternative<boolean>>): Suspend<void>
export function whileSelect(...parameters: unknown[]): Suspend<void> {
  const [first] = parameters
  if (parameters.length === 1 && typeof first === "function") {
    const call = selectWhileTrue(() => {
      const clauses: unknown = first()
      if (Array.isArray(clauses)) return clausesOf("whileSelect", clauses)
      throw badArgument("whileSelect", "the function's result", "an array of clauses", clauses)
    })
    return mustRun("whileSelect", call)
  }
  const clauses = clausesOf("whileSelect", parameters)
  return mustRun(
    "whileSelect",
    selectWhileTrue(() => clauses),
  )
}

/** A `select` clause that wins after `timeout`, counted from the start of the `select`, or at once if it is zero or less. */
export function onTimeout<R>(timeout: DurationInput, block: () => R): SelectClause<Resolved<R>> {
  const millis = toMillis("onTimeout", "timeout", timeout)
  checkFunction("onTimeout", "block", block)
  return new TimeoutClause(millis, block as () => Awaitable<Resolved<R>>)
}

function* selectWhileTrue(clauses: () => ReadonlyArray<Clause<unknown>>): Suspend<void> {
  for (;;) {
    const goesOn = yield* new SelectCall(clauses())
    if (goesOn === false) return
    if (goesOn !== true)
      throw badArgument("whileSelect", "a block's result", "true to go on or false to stop", goesOn)
  }
}

function clausesOf(caller: string, alternatives: unknown[]): Array<Clause<unknown>> {
  let hasGaps = false
  for (const alternative of alternatives) {
    if (alternative instanceof Clause) continue
    if (alternative !== false && alternative !== null && alternative !== undefined) {
      const expected = "a clause such as channel.onReceive(block) (spread an array with `...`)"
      throw badArgument(caller, "each argument", expected, alternative)
    }
    hasGaps = true
  }
  return (hasGaps ? alternatives.filter(Boolean) : alternatives) as Array<Clause<unknown>>
}

function shuffle<T>(items: T[]): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const chosen = Math.floor(Math.random() * (last + 1))
    const item = items[chosen] as T
    items[chosen] = items[last] as T
    items[last] = item
  }
  return items
}

// The one check for callbacks that cannot suspend: what they made would never run.
import { checkFunction } from "../support/checks.ts"
import { IllegalArgumentException } from "../support/exceptions.ts"
import { isCall, isObject, isRunnableEffect } from "./lambda.ts"
import { excuse } from "./unrun.ts"

/** Throws unless `callback` is a function that runs when called, which a `function*` does not. */
export function checkPlainCallback(caller: string, name: string, callback: unknown): void {
  checkFunction(caller, name, callback)
  const kind = (callback as Record<symbol, unknown>)[Symbol.toStringTag]
  if (kind === "GeneratorFunction" || kind === "AsyncGeneratorFunction") throw cannotSuspend(caller, name)
}

/** Passes on what the callback `name` returned, unless that is a suspending call. */
export function refuseSuspension<T>(caller: string, name: string, returned: T): T {
  if (!isCall(returned)) return returned
  excuse(returned)
  throw cannotSuspend(caller, name)
}

/** The same for a result that is dropped, where an Effect would be lost too. */
export function refuseDroppedWork(caller: string, name: string, returned: unknown): void {
  refuseSuspension(caller, name, returned)
  if (isObject(returned) && isRunnableEffect(returned)) throw cannotSuspend(caller, name)
}

function cannotSuspend(caller: string, name: string): IllegalArgumentException {
  return new IllegalArgumentException(
    `${caller}: ${name} must be a plain function, not a \`function*\`: it cannot suspend. ` +
      "Run a suspending call or an Effect with `yield*`, in a coroutine.",
  )
}

import { IllegalStateException } from "./exceptions.ts"
import { describeRunningCopy } from "./copies.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { running } from "./state.ts"

/** The running coroutine's innermost scope, or an error that tells `caller`'s user how to get one. */
export function currentFrame(caller: string): Coroutine {
  return running.frame ?? outsideCoroutine(caller)
}

function outsideCoroutine(caller: string): never {
  const copies = describeRunningCopy()
  if (copies !== undefined)
    throw new IllegalStateException(`${caller} was used in another copy's coroutine. ${copies}`)
  throw new IllegalStateException(
    `${caller} was used outside a coroutine. Put it inside \`await runBlocking(function* () { ... })\`. ` +
      "In a callback, which runs after its coroutine has moved on, use a scope: " +
      "`scope.launch(function* () { ... })`. Inside Effect.gen, wrap it in `toEffect`.",
  )
}

/** Runs foreign code so that it cannot mistake the coroutine that triggered it for its own. */
export function detached<A, T>(action: (argument: A) => T, argument: A): T {
  const frame = running.frame
  running.frame = undefined
  try {
    return action(argument)
  } finally {
    running.frame = frame
  }
}

// What a function of Korou's does with its block, read from its name or signature, so that a new one needs no entry.
import type { Code } from "./Code.ts"
import type { Invocation } from "./Syntax.ts"

/** A `…Latest` operator cancels its lambda in the ordinary course of its work. */
export function restartsLambda({ syntax }: Code, call: Invocation): boolean {
  return syntax.memberName(call.expression)?.endsWith("Latest") ?? false
}

/** A `with…` function holds something while its lambda runs. In `withCallback` that is the library's affair. */
export function holdsDuringLambda(name: string): boolean {
  return name.startsWith("with") && name !== "withCallback"
}

/** A server's handler runs the call that its block returns. */
export function runsReturnedCall(name: string): boolean {
  return /^(middleware|[a-z]\w*Handler)$/.test(name)
}

/** A suspending function that takes a time, or any number of blocks, cancels a block that is too slow. */
export function cutsBlockShort({ types, coroutines }: Code, call: Invocation): boolean {
  if (types.korouCallee(call) === undefined || !coroutines.pendingOf(call)) return false
  return types
    .signatureOf(call)!
    .parameters.some(
      ({ name, type }) =>
        name.getText() === "blocks" || /\b(DurationInput|Date)\b/.test(type?.getText() ?? ""),
    )
}

// What a function of Korou's does with its block, read from its name or signature, so that a new one needs no entry.
import type ts from "typescript"
import type { Code } from "./Code.ts"
import { type FunctionNode, type Invocation, outwardsFrom } from "./Syntax.ts"

/** A `…Latest` operator cancels its lambda in the ordinary course of its work. */
export function restartsLambda({ syntax }: Code, call: Invocation): boolean {
  return syntax.memberName(call.expression)?.endsWith("Latest") ?? false
}

/** A `with…` function holds something while its lambda runs. In `withCallback` that is the library's affair. */
export function holdsDuringLambda(name: string): boolean {
  return name.startsWith("with") && name !== "withCallback"
}

/** A server's handler waits for the call or promise that its block returns, but only once any `try` is over. */
export function isAnswer({ syntax, types }: Code, value: ts.Node, from: FunctionNode): boolean {
  const taker = syntax.takerOf(from)
  if (!taker || !/^(middleware|runServed|[a-z]\w*Handler)$/.test(types.korouCallee(taker) ?? "")) return false
  return !outwardsFrom(value).some((outer) => outer.pos >= from.pos && syntax.is(outer, "TryStatement"))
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

import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { outwardsFrom } from "../analysis/Syntax.ts"
import type { Check } from "./Check.ts"

/** Reports a root coroutine inside another coroutine, whose cancellation does not reach it. */
export const noNestedRunBlocking: Check<"nested"> = {
  description: "Disallow `runBlocking` with no signal inside a coroutine",
  messages: {
    nested:
      "This `runBlocking` starts a new root, which goes on when the coroutine around it is cancelled. " +
      "Use `yield* coroutineScope(block)` or `withCallback`, or pass a signal: `runBlocking(signal, block)`.",
  },
  *find(code) {
    const { syntax, types, coroutines } = code
    const isBlock = (outer: ts.Node) =>
      syntax.isFunction(outer) && (coroutines.isLambda(outer) || coroutines.isCoroutine(outer))
    for (const node of code.nodes) {
      if (!syntax.is(node, "CallExpression") || types.nameOf(types.of(node)) !== "Promise") continue
      if (types.korouCallee(node) !== "runBlocking" || !outwardsFrom(node).some(isBlock)) continue
      const [context, block] = node.arguments
      if (!context || !block || !mayCancel(code, types.of(context))) yield { node, messageId: "nested" }
    }
  },
}

/** Whether a context of `type` may hold a signal or a job. */
function mayCancel(code: Code, type: ts.Type): boolean {
  const { types } = code
  return types.alternatives(type).some((one) => {
    if (types.has(one, "Any") || types.nameOf(one) === "CoroutineContext") return true
    if (types.property(one, "aborted") || types.property(one, "cancelAndJoin")) return true
    return types.property(one, "length") && types.argumentsOf(one).some((element) => mayCancel(code, element))
  })
}

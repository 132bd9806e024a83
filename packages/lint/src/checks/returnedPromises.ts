import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { isAnswer } from "../analysis/conventions.ts"
import type { FunctionNode } from "../analysis/Syntax.ts"
import type { Finding } from "./Check.ts"

/** Reports `node` if it returns a promise from a suspending function, so that nothing waits for it. */
export function returnedPromise(code: Code, node: ts.Node): Finding<"returnedPromise"> | undefined {
  const { syntax, types } = code
  const value = syntax.is(node, "ReturnStatement") ? node.expression : undefined
  const from = value && syntax.functionAround(node)
  if (!value || !from || !syntax.isGenerator(from) || !mayBePromise(code, types.of(value))) return undefined
  if (!isSuspending(code, from) || isAnswer(code, value, from) || settlesWithResult(code, from))
    return undefined
  // What a block is expected to return is only inferred from what it does return.
  const declared = from.type || !syntax.takerOf(from) ? types.expectedOf(value) : undefined
  if (declared && mayBePromise(code, declared)) return undefined
  return { node: value, messageId: "returnedPromise", data: { call: syntax.describe(value) } }
}

/** A Fastify reply has a `then` too, but it gives nothing to chain. */
function mayBePromise({ types }: Code, type: ts.Type): boolean {
  return types.alternatives(type).some((one) => {
    const then = types.propertyType(one, "then")
    return then && types.resultsOf(then).some((result) => types.mayHave(result, "then"))
  })
}

/** A generator that yields nothing is one too, unless another library is given it to drive. */
function isSuspending({ syntax, coroutines }: Code, fn: FunctionNode): boolean {
  if (coroutines.isCoroutine(fn)) return true
  return !syntax.takerOf(fn) && coroutines.resultOf(fn) !== undefined
}

/** Whether the result of `block` settles a promise, as in `runBlocking`, which then follows the one returned. */
function settlesWithResult({ syntax, types }: Code, block: FunctionNode): boolean {
  const taker = syntax.takerOf(block)
  if (!taker) return false
  if (types.korouCallee(taker) === "withCallback") return true
  const promise = types.of(taker)
  return (
    types.nameOf(promise) === "Promise" && !types.argumentsOf(promise).some((one) => types.has(one, "Void"))
  )
}

import type ts from "typescript"
import type { Code } from "./Code.ts"
import { type FunctionNode, nodesOf, outwardsFrom } from "./Syntax.ts"

/** The `yield*`s of `block` that throw when the coroutine is cancelled. */
export function cancellableIn(code: Code, block: ts.Node): ts.YieldExpression[] {
  if (outwardsFrom(block).some((outer) => code.syntax.isFunction(outer) && isShielded(code, outer))) return []
  return code.syntax
    .yieldsIn(block)
    .filter((node) => code.coroutines.suspends(node) && stepsOf(code, node.expression!).length > 0)
}

/** Whether a cancelled coroutine does not get past `node`. A channel, a lock or an Effect may have no need to wait. */
export function throwsOnceCancelled(code: Code, node: ts.YieldExpression): boolean {
  const { syntax, types, coroutines } = code
  const alwaysWaits = (step: ts.Node) => {
    const callee = syntax.is(step, "CallExpression") ? types.signatureOf(step) : undefined
    if (types.isKorous(callee)) return syntax.is(callee, "FunctionDeclaration")
    return coroutines.pendingOf(step)?.kind === "call"
  }
  return coroutines.suspends(node) && stepsOf(code, node.expression!).some(alwaysWaits)
}

/** Whether `fn` is a block that cancellation does not reach. The nearest such block covers those inside it. */
function isShielded(code: Code, fn: FunctionNode): boolean {
  const taker = code.syntax.takerOf(fn)
  if (!code.syntax.is(taker, "CallExpression")) return false
  const name = code.types.korouCallee(taker)
  // A scope function of the user's, in which nothing can be cancelled.
  if (name === undefined) return !!code.coroutines.pendingOf(taker) && stepsOf(code, taker).length === 0
  if (name !== "withResource") return isNonCancellable(code, taker)
  return code.types.parameterFor(taker, fn)?.name.getText() === "release"
}

function isNonCancellable(code: Code, call: ts.CallExpression): boolean {
  const [context] = call.arguments
  return code.types.korouCallee(call) === "withContext" && !!context && namesNonCancellable(code, context, [])
}

function namesNonCancellable(code: Code, context: ts.Node, seen: readonly ts.Node[]): boolean {
  const { syntax, types } = code
  return nodesOf(context).some((node) => {
    const symbol = syntax.is(node, "Identifier") ? types.symbolOf(node) : undefined
    if (types.isKorouSymbol(symbol, "NonCancellable")) return true
    const declaration = types.declarationOf(symbol)
    const value = syntax.is(declaration, "VariableDeclaration") ? declaration.initializer : undefined
    return value !== undefined && !seen.includes(value) && namesNonCancellable(code, value, [...seen, value])
  })
}

/** What cancellation can stop in `operand`. A function is looked into, where its source is at hand, since it may shield itself. */
function stepsOf(code: Code, operand: ts.Node, seen = new Set<ts.Node>()): ts.Node[] {
  const { syntax, types, coroutines } = code
  const call = syntax.unwrapped(operand)
  if (!syntax.is(call, "CallExpression")) return [call]
  const builtIn = types.korouCallee(call)
  if (builtIn !== undefined)
    return builtIn === "suspendCoroutine" || isNonCancellable(code, call) ? [] : [call]
  const callee = types.signatureOf(call)
  if (!syntax.isFunction(callee) || !callee.body) return [call]
  if (seen.has(callee)) return []
  seen.add(callee)
  const operands = syntax.isGenerator(callee)
    ? syntax.yieldsIn(callee).flatMap(({ expression }) => expression ?? [])
    : returnedBy(code, callee.body)
  return operands.flatMap((inner) => (coroutines.pendingOf(inner) ? stepsOf(code, inner, seen) : []))
}

function returnedBy({ syntax }: Code, body: ts.Node): ts.Node[] {
  if (!syntax.is(body, "Block")) return [body]
  return syntax
    .ownNodesOf(body)
    .flatMap((node) => (syntax.is(node, "ReturnStatement") && node.expression) || [])
}

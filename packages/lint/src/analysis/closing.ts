import type ts from "typescript"
import { cancellableIn } from "./cancellation.ts"
import type { Code } from "./Code.ts"
import { nodesOf, outwardsFrom } from "./Syntax.ts"
import { useOf } from "./Use.ts"

const LOGGING = /^(log|trace|debug|info|warn|error)$/

/** One step of a cleanup, such as `emitter.off("data", listener)`. What it undoes uses the same variables. */
interface Teardown {
  readonly variables: readonly (ts.Symbol | undefined)[]
  /** The function that it calls, as written. */
  readonly callee?: string
}

/** The suspensions that come after a block has set up what `awaitClose` tears down, and before it gets there. */
export function suspensionsBeforeClose(code: Code, awaitClose: ts.CallExpression): ts.YieldExpression[] {
  const { syntax } = code
  const [cleanup] = awaitClose.arguments
  const block = syntax.functionAround(awaitClose)?.body
  if (!cleanup || !block) return []
  const teardowns = teardownsOf(code, cleanup)
  const setup = syntax
    .ownNodesOf(block)
    .find((node) => node.end <= awaitClose.pos && teardowns.some((teardown) => setsUp(code, node, teardown)))
  if (!setup) return []
  const isTried = (part: ts.Node) =>
    part.pos >= block.pos && syntax.is(part.parent, "TryStatement") && part.parent.tryBlock === part
  return cancellableIn(code, block).filter(
    (node) =>
      node.pos >= setup.pos &&
      node.end <= awaitClose.pos &&
      (node.pos >= setup.end || leavesWorkRunning(code, node)) &&
      !outwardsFrom(node).some(isTried),
  )
}

function teardownsOf(code: Code, cleanup: ts.Node): Teardown[] {
  const { syntax, types } = code
  const declaration = types.declarationOf(types.of(cleanup).getSymbol())
  const isLocal = syntax.isFunction(declaration) && declaration.getSourceFile() === code.source
  // `awaitClose(unsubscribe)`
  if (!isLocal || !declaration.body) return [{ variables: variablesIn(code, cleanup).slice(0, 1) }]
  return nodesOf(declaration.body).flatMap((node): Teardown[] => {
    if (syntax.is(node, "BinaryExpression") && useOf(syntax, node.left, false).role === "overwritten")
      return syntax.memberName(node.left) ? [{ variables: variablesIn(code, node.left) }] : []
    if (!syntax.is(node, "CallExpression")) return []
    const method = syntax.memberName(node.expression)
    if (LOGGING.test(method ?? "")) return []
    // In `clearInterval(id)` only `id` is shared with the setup.
    const given = method ? [] : node.arguments.flatMap((argument) => variablesIn(code, argument))
    return [
      { variables: given.length > 0 ? given : variablesIn(code, node), callee: node.expression.getText() },
    ]
  })
}

/** A command that uses all the variables, or a call that makes one of them. A query sets nothing up. */
function setsUp(code: Code, node: ts.Node, { variables, callee }: Teardown): boolean {
  const { syntax, types } = code
  if (!syntax.is(node, "ExpressionStatement", "VariableDeclaration") || variables.length === 0) return false
  const used = variablesIn(code, node)
  if (syntax.is(node, "VariableDeclaration")) {
    const declared = nodesOf(node.name).map((name) => types.symbolOf(name))
    if (!variables.some((variable) => declared.includes(variable))) return false
    // A controller holds nothing until its signal is given out.
    if (types.nameOf(types.of(node.name)) === "AbortController") return false
    used.push(...declared)
  }
  if (!variables.every((variable) => used.includes(variable))) return false
  const calls = syntax.ownNodesOf(node).filter((part) => syntax.is(part, "CallExpression", "NewExpression"))
  const isAssignment =
    syntax.is(node, "ExpressionStatement") && syntax.is(node.expression, "BinaryExpression")
  if (calls.length === 0) return isAssignment
  return !calls.some((call) => call.expression.getText() === callee || onlyReads(code, call))
}

/** `send(store.current())` and a line in the log use the variables, and leave them as they are. */
function onlyReads({ syntax, types }: Code, call: ts.CallExpression | ts.NewExpression): boolean {
  return (
    /^(send|trySend)$/.test(types.korouCallee(call) ?? "") ||
    LOGGING.test(syntax.memberName(call.expression) ?? "")
  )
}

/** Whether `node`, which is the setup itself, may have set something up when it is cancelled. */
function leavesWorkRunning({ syntax, types }: Code, node: ts.YieldExpression): boolean {
  // `const link = yield* connect()` gives nothing to close.
  if (useOf(syntax, node, false).role !== "dropped") return false
  const call = node.expression
  if (!syntax.is(call, "CallExpression")) return true
  const name = types.korouCallee(call)
  // Korou's own calls clean up after themselves, as `awaitPromise` does when it is given the means.
  return name === undefined || (name === "awaitPromise" && call.arguments.length === 1)
}

function variablesIn({ syntax, types }: Code, root: ts.Node): (ts.Symbol | undefined)[] {
  return nodesOf(root)
    .filter((node) => syntax.is(node, "Identifier") && syntax.isReference(node))
    .map((node) => types.symbolOf(node))
}

import type ts from "typescript"
import { cancellableIn } from "./cancellation.ts"
import { CancelledRun } from "./CancelledRun.ts"
import type { Code } from "./Code.ts"
import { nodesOf, outwardsFrom } from "./Syntax.ts"
import { useOf } from "./Use.ts"

const UNDOING = /^(undo|roll[bB]ack|revert|compensate|refund|release|unreserve)(?![a-z])/
const HARMLESS = /^(delay|yieldNow|emit|emitAll)$/

/**
 * The suspensions in the `catch` of `statement` that undo a step and can be cut short. A retry or a fallback
 * is rightly cancelled. An undo differs from them in that the failure goes on after it, or else only in its name.
 */
export function cancellableUndoing(code: Code, statement: ts.TryStatement): ts.YieldExpression[] {
  const clause = statement.catchClause
  if (!clause) return []
  return cancellableIn(code, clause.block).filter((node) => {
    if (isNamedAsUndo(code, node)) return true
    if (undoesNothing(code, node) || !throwsAfter(code, node, clause)) return false
    return cancellableIn(code, statement.tryBlock).length > 0 && new CancelledRun(code, clause).reaches(node)
  })
}

/** An undo that is shielded, but comes after the `ensureActive()` that lets a cancellation out of the `catch`. */
export function skippedUndoing(code: Code, { tryBlock, catchClause }: ts.TryStatement): ts.YieldExpression[] {
  const { syntax, types } = code
  const check = catchClause?.block.statements.find(
    (statement) =>
      syntax.is(statement, "ExpressionStatement") &&
      syntax.is(statement.expression, "CallExpression") &&
      types.korouCallee(statement.expression) === "ensureActive",
  )
  if (!check || cancellableIn(code, tryBlock).length === 0) return []
  return syntax.yieldsIn(check.parent).filter((node) => node.pos >= check.end && isNamedAsUndo(code, node))
}

/** A `launch` in `finally`, or before a `catch` throws. Its scope is ending, so the child is cancelled unstarted. */
export function launchedCleanup(
  code: Code,
  { tryBlock, catchClause, finallyBlock }: ts.TryStatement,
): ts.Node[] {
  const { syntax, types } = code
  const launchesIn = (block: ts.Node | undefined) =>
    (block ? syntax.ownNodesOf(block) : []).filter(
      (node) =>
        syntax.is(node, "CallExpression") &&
        // A context may give it another parent, and so may a scope's own `launch`.
        node.arguments.length === 1 &&
        types.isKorouSymbol(types.symbolOf(node.expression), "launch") &&
        syntax.is(types.declarationOf(types.symbolOf(node.expression)), "VariableDeclaration"),
    )
  const undoing = launchesIn(catchClause).filter(
    (node) => throwsAfter(code, node, catchClause!) && new CancelledRun(code, catchClause!).reaches(node),
  )
  const launches = [...undoing, ...launchesIn(finallyBlock)]
  return launches.length > 0 && cancellableIn(code, tryBlock).length > 0 ? launches : []
}

/** Looks at the call, or at what Korou is given to run, as in `awaitPromise(() => tx.rollback())`. */
function isNamedAsUndo({ syntax, types }: Code, node: ts.YieldExpression): boolean {
  const call = node.expression
  if (!syntax.is(call, "CallExpression") || useOf(syntax, node, false).role !== "dropped") return false
  const given = types.korouCallee(call) ? call.arguments.slice(-1) : []
  return [call, ...given.flatMap((argument) => nodesOf(argument))].some(
    (part) =>
      syntax.is(part, "CallExpression") &&
      UNDOING.test(syntax.memberName(part.expression) ?? part.expression.getText()),
  )
}

function undoesNothing({ syntax, types }: Code, { expression }: ts.YieldExpression): boolean {
  return syntax.is(expression, "CallExpression") && HARMLESS.test(types.korouCallee(expression) ?? "")
}

/** Whether `clause` always throws after `node`, and not just an error that is made from its result. */
function throwsAfter({ syntax }: Code, node: ts.Node, clause: ts.CatchClause): boolean {
  const { is } = syntax
  const around = outwardsFrom(node)
  const rest = around
    .slice(0, around.indexOf(clause))
    .flatMap((part): readonly ts.Node[] =>
      is(part.parent, "Block") ? part.parent.statements.filter(({ pos }) => pos >= part.end) : [],
    )
  const isJump = (part: ts.Node) => is(part, "ReturnStatement", "BreakStatement", "ContinueStatement")
  const exit = rest.find((next) => is(next, "ThrowStatement") || syntax.ownNodesOf(next).some(isJump))
  if (!is(exit, "ThrowStatement")) return false
  const { role } = useOf(syntax, node, false)
  return role === "dropped" || (role === "variable" && is(exit.expression, "Identifier"))
}

import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { outwardsFrom } from "../analysis/Syntax.ts"
import { type Edit, insert } from "./Check.ts"

/** Whether `yield*` at `node` would run a suspending call. In a generator of data it would give out its steps. */
export function canSuspendAt({ syntax, coroutines }: Code, node: ts.Node): boolean {
  const fn = syntax.functionAround(node)
  if (!fn?.body || !syntax.isGenerator(fn) || node.pos < fn.body.pos) return false
  const givesData = ({ expression }: ts.YieldExpression) => !expression || !coroutines.pendingOf(expression)
  return coroutines.isCoroutine(fn) || !syntax.yieldsIn(fn).some(givesData)
}

/** Puts `yield*` before `node`, in parentheses where an operator would bind more tightly. */
export function addYieldStar(code: Code, node: ts.Node): Edit[] {
  const start = node.getStart()
  if (!needsParentheses(code, node)) return [insert(start, "yield* ")]
  return [insert(start, `${wouldJoinLines(code, node) ? ";" : ""}(yield* `), insert(node.end, ")")]
}

function needsParentheses({ syntax }: Code, node: ts.Node): boolean {
  const { is } = syntax
  const { parent } = node
  if (is(parent, "BinaryExpression")) {
    const operator = parent.operatorToken.getText()
    const isAssignment = operator.endsWith("=") && !/^([!=]==?|[<>]=)$/.test(operator)
    return !isAssignment && operator !== ","
  }
  if (is(parent, "ConditionalExpression")) return parent.condition === node
  if (is(parent, "PropertyAccessExpression", "ElementAccessExpression")) return parent.expression === node
  if (is(parent, "ParenthesizedExpression")) return false
  return syntax.isWrapper(parent) || is(parent, "PrefixUnaryExpression", "TypeOfExpression")
}

/** Without semicolons, a line that starts with `(` calls the line above. */
function wouldJoinLines({ syntax }: Code, node: ts.Node): boolean {
  const statement = outwardsFrom(node).find((outer) => syntax.is(outer, "ExpressionStatement"))
  if (statement?.getStart() !== node.getStart()) return false
  if (!syntax.is(statement.parent, "Block", "CaseClause", "DefaultClause")) return false
  const { statements } = statement.parent
  const previous = statements[statements.indexOf(statement) - 1]
  return previous !== undefined && !previous.getText().endsWith(";")
}

/** Rewrites the statement `items.forEach((item) => save(item))` as a loop, if `callback` is that simple. */
export function forEachAsLoop(code: Code, callback: ts.Node): Edit[] | undefined {
  const { syntax, types, coroutines } = code
  const { is } = syntax
  const call = callback.parent
  if (!is(callback, "ArrowFunction") || !is(call, "CallExpression") || call.arguments.length > 1) return
  const callee = call.expression
  if (!is(callee, "PropertyAccessExpression") || callee.name.text !== "forEach") return
  if (!is(call.parent, "ExpressionStatement") || !canSuspendAt(code, call)) return
  const list = callee.expression
  if (!/^(Readonly)?(Array|Set)$/.test(types.nameOf(types.of(list)) ?? "") || list.getText().includes("?."))
    return
  const { body, parameters } = callback
  const [item] = parameters
  if (!item || parameters.length > 1 || item.initializer || item.dotDotDotToken) return
  if (!is(body, "CallExpression") || coroutines.pendingOf(body)?.isOptional !== false) return
  // The loop's variable is in scope in the list's expression, where the parameter was not.
  const namesIn = (root: ts.Node) =>
    syntax.ownNodesOf(root).flatMap((node) => (is(node, "Identifier") ? [node.text] : []))
  if (namesIn(item.name).some((name) => namesIn(list).includes(name))) return
  const text = `for (const ${item.name.getText()} of ${list.getText()}) yield* ${body.getText()}`
  return [{ start: call.getStart(), end: call.end, text }]
}

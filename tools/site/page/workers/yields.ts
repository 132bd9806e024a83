// The mistakes with `yield*` that TypeScript misses, or explains at great length.
import ts from "typescript"
import type { Problem } from "./compiler.ts"

/** Suspending calls of `file` that are dropped, awaited, or yielded without the star. */
export function yieldProblems(file: ts.SourceFile, checker: ts.TypeChecker): Problem[] {
  const problems: Problem[] = []
  const suspends = (node: ts.Expression): boolean =>
    ts.isCallExpression(node) && checker.getTypeAtLocation(node).getProperty("throw") !== undefined
  const adviceFor = (node: ts.Node): string | undefined => {
    if (ts.isExpressionStatement(node) && suspends(node.expression))
      return "This call does nothing without `yield*` before it."
    if (ts.isAwaitExpression(node) && suspends(node.expression))
      return "Write `yield*` in place of `await`, in a `function*`."
    if (ts.isYieldExpression(node) && !node.asteriskToken && node.expression && suspends(node.expression))
      return "Write `yield*`, with the star."
    return undefined
  }
  const visit = (node: ts.Node): void => {
    const message = adviceFor(node)
    if (message !== undefined) problems.push({ from: node.getStart(), to: node.end, message })
    ts.forEachChild(node, visit)
  }
  visit(file)
  return problems
}

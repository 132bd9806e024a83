import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { outwardsFrom } from "../analysis/Syntax.ts"
import { useOf } from "../analysis/Use.ts"
import { type Check, insert } from "./Check.ts"

/** Reports the two readings of `isActive` that never see a cancellation. */
export const noStaleIsActive: Check<"uncalled" | "copied"> = {
  description: "Disallow an `isActive` that cannot change",
  messages: {
    uncalled: "`{{name}}` is a function, so this is always true. Write `{{name}}()`.",
    copied:
      "`{{name}}` was copied before this loop, so it does not change on cancellation. " +
      "Read `scope.isActive` or call `isActive()` here.",
  },
  *find(code) {
    for (const node of code.nodes) {
      if (isUncalled(code, node)) {
        const data = { name: code.syntax.describe(node) }
        const isShorthand = code.syntax.is(node.parent, "ShorthandPropertyAssignment")
        yield { node, messageId: "uncalled", data, fix: isShorthand ? undefined : [insert(node.end, "()")] }
      }
      for (const read of staleReadsOf(code, node))
        yield { node: read, messageId: "copied", data: { name: read.text } }
    }
  },
}

function isUncalled({ syntax, types }: Code, node: ts.Node): boolean {
  if (!syntax.isReference(node)) return false
  const use = useOf(syntax, node, false)
  const isRead = use.role === "tested" || use.role === "text" || use.role === "compared"
  if (!isRead && use.role !== "argument") return false
  if (syntax.is(use.value.parent, "TypeOfExpression")) return false
  if (!types.isKorouSymbol(types.of(node).getSymbol(), "isActive")) return false
  // `takeWhile(isActive)` passes the function on purpose.
  const expected = types.expectedOf(use.value)
  return isRead || (expected !== undefined && types.has(expected, "Any", "Unknown"))
}

/** The places where a loop reads the copy of `isActive` that `node` makes before it. */
function staleReadsOf(code: Code, node: ts.Node): ts.Identifier[] {
  const { syntax } = code
  if (!syntax.is(node, "BindingElement", "VariableDeclaration")) return []
  const { name } = node
  if (!syntax.is(name, "Identifier") || !copiesIsActive(code, node)) return []
  const reads = code.referencesTo(name)
  if (reads.some((read) => useOf(syntax, read, false).role === "overwritten")) return []
  const around = outwardsFrom(node)
  return reads.filter((read) => {
    // `const wasActive = scope.isActive` may be a record of the past, unless it steers the loop.
    if (syntax.is(node, "VariableDeclaration") && useOf(syntax, read, false).role !== "tested") return false
    return outwardsFrom(read).some((outer) => syntax.isLoop(outer) && !around.includes(outer))
  })
}

function copiesIsActive({ syntax, types }: Code, node: ts.BindingElement | ts.VariableDeclaration): boolean {
  if (syntax.is(node, "BindingElement")) {
    if ((node.propertyName ?? node.name).getText() !== "isActive") return false
    return types.alternatives(types.of(node.parent)).some((owner) => {
      const isFunction = types.resultsOf(types.of(node.name)).length > 0
      return !isFunction && types.isKorouSymbol(types.property(owner, "isActive"), "isActive")
    })
  }
  const value = node.initializer && syntax.unwrapped(node.initializer)
  if (syntax.is(value, "CallExpression")) return types.korouCallee(value) === "isActive"
  if (!value || syntax.memberName(value) !== "isActive") return false
  return (
    types.isKorouSymbol(types.symbolOf(value), "isActive") && types.resultsOf(types.of(value)).length === 0
  )
}

import type ts from "typescript"
import type { FunctionNode, Invocation, Syntax } from "./Syntax.ts"

type Role =
  | { readonly role: "delegated" | "yielded" | "awaited" | "dropped" | "voided" | "tested" | "text" }
  | { readonly role: "compared" | "iterated" | "destructured" | "overwritten" | "field" | "other" }
  | { readonly role: "member"; readonly access: ts.Node }
  | { readonly role: "element"; readonly container: ts.Node }
  | { readonly role: "argument"; readonly call: Invocation }
  | { readonly role: "returned"; readonly from: FunctionNode }
  | { readonly role: "variable"; readonly name: ts.Identifier }

/** What is done with a value. `value` is the outermost expression that may still be that value. */
export type Use = Role & { readonly value: ts.Node }

const ASSIGNMENTS = new Set(["=", "??=", "||=", "&&="])

/** Follows the value of `node` outwards to what takes it. One that `isOptional` also passes through `??`. */
export function useOf(syntax: Syntax, node: ts.Node, isOptional: boolean): Use {
  let value = node
  while (passesOn(syntax, value, isOptional)) value = value.parent
  return { ...roleOf(syntax, value), value }
}

function passesOn(syntax: Syntax, node: ts.Node, isOptional: boolean): boolean {
  const { parent } = node
  if (syntax.isWrapper(parent)) return true
  if (syntax.is(parent, "ConditionalExpression")) return parent.condition !== node
  if (!syntax.is(parent, "BinaryExpression")) return false
  const operator = parent.operatorToken.getText()
  if (operator === "??" || operator === "||") return parent.right === node || isOptional
  return (operator === "&&" || operator === ",") && parent.right === node
}

function roleOf(syntax: Syntax, node: ts.Node): Role {
  const { is } = syntax
  const { parent } = node
  if (is(parent, "YieldExpression")) return { role: parent.asteriskToken ? "delegated" : "yielded" }
  if (is(parent, "ExpressionStatement")) return { role: "dropped" }
  if (is(parent, "AwaitExpression")) return { role: "awaited" }
  if (is(parent, "VoidExpression")) return { role: "voided" }
  if (is(parent, "ForStatement")) return { role: parent.condition === node ? "tested" : "dropped" }
  if (is(parent, "IfStatement", "WhileStatement", "DoStatement", "ConditionalExpression"))
    return { role: "tested" }
  if (is(parent, "PrefixUnaryExpression")) return { role: syntax.isNegation(parent) ? "tested" : "compared" }
  if (is(parent, "SwitchStatement", "CaseClause", "TypeOfExpression", "ThrowStatement"))
    return { role: "compared" }
  if (is(parent, "TemplateSpan")) return { role: "text" }
  if (is(parent, "JsxExpression")) return { role: is(parent.parent, "JsxAttribute") ? "field" : "text" }
  if (is(parent, "ForOfStatement", "SpreadElement")) return { role: "iterated" }
  if (is(parent, "ForInStatement", "SpreadAssignment")) return { role: "destructured" }
  if (is(parent, "BinaryExpression")) return operandRole(syntax, parent, node)
  if (is(parent, "VariableDeclaration")) return bindingRole(syntax, parent.name)
  if (is(parent, "PropertyAccessExpression", "ElementAccessExpression"))
    return parent.expression === node ? { role: "member", access: parent } : { role: "compared" }
  if (is(parent, "ArrayLiteralExpression")) return { role: "element", container: parent }
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment"))
    return { role: "element", container: parent.parent }
  if (is(parent, "CallExpression", "NewExpression") && parent.expression !== node)
    return { role: "argument", call: parent }
  const from = is(parent, "ReturnStatement", "ArrowFunction") ? syntax.functionAround(node) : undefined
  return from ? { role: "returned", from } : { role: "other" }
}

function operandRole(syntax: Syntax, parent: ts.BinaryExpression, node: ts.Node): Role {
  const operator = parent.operatorToken.getText()
  if (ASSIGNMENTS.has(operator))
    return parent.left === node ? { role: "overwritten" } : bindingRole(syntax, parent.left)
  if (operator === ",") return { role: "dropped" }
  if (operator === "&&" || operator === "||" || operator === "??") return { role: "tested" }
  return { role: operator === "+" || operator === "+=" ? "text" : "compared" }
}

function bindingRole({ is }: Syntax, target: ts.Node): Role {
  if (is(target, "Identifier")) return { role: "variable", name: target }
  if (is(target, "ArrayBindingPattern", "ArrayLiteralExpression")) return { role: "iterated" }
  return { role: is(target, "ObjectBindingPattern", "ObjectLiteralExpression") ? "destructured" : "field" }
}

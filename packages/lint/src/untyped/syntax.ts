import type { TSESTree } from "@typescript-eslint/utils"

/** Any syntax node. ESLint's parsers and oxlint all give this tree. */
export type Node = TSESTree.Node

/** A function with a body. */
export type FunctionNode =
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.ArrowFunctionExpression

/** A class. */
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression

/** Whether `node` is a function with a body. */
export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression"
  )
}

/** Whether `node` is a `function*`, the only place where `yield*` runs a suspending call. */
export function isSyncGenerator(node: Node | undefined): node is FunctionNode & { generator: true } {
  return node !== undefined && isFunction(node) && node.generator && !node.async
}

/** The nearest ancestor of `node` that `matches`. */
export function closest<T extends Node>(node: Node, matches: (node: Node) => node is T): T | undefined {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
    if (matches(ancestor)) return ancestor
  }
  return undefined
}

/** The name of a property or member, unless it is computed at run time. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value)
  if (computed) return undefined
  if (key.type === "PrivateIdentifier") return `#${key.name}`
  return key.type === "Identifier" ? key.name : undefined
}

/** Whether nothing takes the value of the expression `node`. */
export function isDiscarded(node: Node): boolean {
  const { parent } = node
  switch (parent?.type) {
    case "ExpressionStatement":
      return true
    case "ChainExpression":
      return isDiscarded(parent)
    case "LogicalExpression":
      return parent.right === node && isDiscarded(parent)
    case "ConditionalExpression":
      return parent.test !== node && isDiscarded(parent)
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDiscarded(parent)
    case "ForStatement":
      return parent.init === node || parent.update === node
    default:
      return false
  }
}

/** The class member or object property whose `this` is meant at `node`. */
export function ownerOfThis(node: Node): Node | undefined {
  for (let inner = node.parent; inner; inner = inner.parent) {
    if (inner.type === "PropertyDefinition" || inner.type === "StaticBlock") return inner
    if (inner.type === "FunctionDeclaration") return undefined
    if (inner.type !== "FunctionExpression") continue
    const { parent } = inner
    if (parent.type === "MethodDefinition" || parent.type === "Property") return parent
    // `function* () { ... }.bind(this)` keeps the outer `this`, as an arrow function would.
    if (parent.type !== "MemberExpression" || keyName(parent.property, parent.computed) !== "bind") break
  }
  return undefined
}

/** The name of a class, object or interface member. */
export function nameOf(member: Node): string | undefined {
  return "key" in member && "computed" in member ? keyName(member.key, member.computed) : undefined
}

/** Whether `node` is a class. */
export function isClass(node: Node): node is ClassNode {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression"
}

/** Whether a class member belongs to the class itself. */
export function isStatic(member: Node): boolean {
  return member.type === "StaticBlock" || ("static" in member && member.static)
}

/** Whether a class field says nothing about what it will hold. */
export function isBareField(member: Node): boolean {
  if (member.type !== "PropertyDefinition" || member.typeAnnotation) return false
  return member.value === null || isNothing(member.value)
}

/** Whether `node` is `null` or `undefined`, as a value or as a type. */
export function isNothing(node: Node): boolean {
  if (node.type === "Identifier") return node.name === "undefined"
  if (node.type === "Literal") return node.raw === "null"
  return node.type === "TSNullKeyword" || node.type === "TSUndefinedKeyword"
}

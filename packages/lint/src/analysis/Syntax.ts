import type ts from "typescript"
import type { Enums } from "../compiler/Compiler.ts"

interface Kinds {
  ArrayBindingPattern: ts.ArrayBindingPattern
  ArrayLiteralExpression: ts.ArrayLiteralExpression
  ArrowFunction: ts.ArrowFunction
  AsExpression: ts.AsExpression
  AsyncKeyword: ts.AsyncKeyword
  AwaitExpression: ts.AwaitExpression
  BinaryExpression: ts.BinaryExpression
  BindingElement: ts.BindingElement
  Block: ts.Block
  BreakStatement: ts.BreakStatement
  CallExpression: ts.CallExpression
  CaseClause: ts.CaseClause
  ClassDeclaration: ts.ClassDeclaration
  ClassExpression: ts.ClassExpression
  ConditionalExpression: ts.ConditionalExpression
  Constructor: ts.ConstructorDeclaration
  ContinueStatement: ts.ContinueStatement
  DefaultClause: ts.DefaultClause
  DoStatement: ts.DoStatement
  ElementAccessExpression: ts.ElementAccessExpression
  ExportKeyword: ts.ExportKeyword
  ExpressionStatement: ts.ExpressionStatement
  ForInStatement: ts.ForInStatement
  ForOfStatement: ts.ForOfStatement
  ForStatement: ts.ForStatement
  FunctionDeclaration: ts.FunctionDeclaration
  FunctionExpression: ts.FunctionExpression
  GetAccessor: ts.GetAccessorDeclaration
  Identifier: ts.Identifier
  IfStatement: ts.IfStatement
  JsxAttribute: ts.JsxAttribute
  JsxExpression: ts.JsxExpression
  MappedType: ts.MappedTypeNode
  MethodDeclaration: ts.MethodDeclaration
  NewExpression: ts.NewExpression
  NonNullExpression: ts.NonNullExpression
  ObjectBindingPattern: ts.ObjectBindingPattern
  ObjectLiteralExpression: ts.ObjectLiteralExpression
  Parameter: ts.ParameterDeclaration
  ParenthesizedExpression: ts.ParenthesizedExpression
  PrefixUnaryExpression: ts.PrefixUnaryExpression
  PropertyAccessExpression: ts.PropertyAccessExpression
  PropertyAssignment: ts.PropertyAssignment
  ReturnStatement: ts.ReturnStatement
  SatisfiesExpression: ts.SatisfiesExpression
  SetAccessor: ts.SetAccessorDeclaration
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment
  SourceFile: ts.SourceFile
  SpreadAssignment: ts.SpreadAssignment
  SpreadElement: ts.SpreadElement
  SwitchStatement: ts.SwitchStatement
  TaggedTemplateExpression: ts.TaggedTemplateExpression
  TemplateSpan: ts.TemplateSpan
  ThrowStatement: ts.ThrowStatement
  TryStatement: ts.TryStatement
  TypeAssertionExpression: ts.TypeAssertion
  TypeOfExpression: ts.TypeOfExpression
  VariableDeclaration: ts.VariableDeclaration
  VariableStatement: ts.VariableStatement
  VoidExpression: ts.VoidExpression
  WhileStatement: ts.WhileStatement
  YieldExpression: ts.YieldExpression
}

/** A function that may have a body. */
export type FunctionNode = ts.FunctionLikeDeclaration

/** A call, with or without `new`. */
export type Invocation = ts.CallExpression | ts.NewExpression

/** `root` and every node under it, in source order, except what is under a node that `isClosed`. */
export function nodesOf(root: ts.Node, isClosed?: (node: ts.Node) => boolean): ts.Node[] {
  const nodes: ts.Node[] = []
  // A loop, because a long chain of `+` is deeper than the stack.
  const waiting = [root]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node)
    if (isClosed?.(node)) continue
    const children: ts.Node[] = []
    node.forEachChild((child) => void children.push(child))
    for (const child of children.reverse()) waiting.push(child)
  }
  return nodes
}

/** `node` and the nodes around it, from the inside out. */
export function outwardsFrom(node: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = []
  for (let outer: ts.Node | undefined = node; outer; outer = outer.parent) nodes.push(outer)
  return nodes
}

/** Questions about TypeScript's tree that need no types. */
export class Syntax {
  private readonly kinds: Enums["SyntaxKind"]

  constructor(kinds: Enums["SyntaxKind"]) {
    this.kinds = kinds
  }

  /** Whether `node` is of one of the kinds `names`. */
  readonly is = <K extends keyof Kinds>(node: ts.Node | undefined, ...names: K[]): node is Kinds[K] => {
    const kind = node?.kind
    return kind !== undefined && names.some((name) => this.kinds[name] === kind)
  }

  isFunction(node: ts.Node | undefined): node is FunctionNode {
    return (
      this.is(node, "ArrowFunction", "FunctionExpression", "FunctionDeclaration") ||
      this.is(node, "MethodDeclaration", "Constructor", "GetAccessor", "SetAccessor")
    )
  }

  isAsync(fn: FunctionNode): boolean {
    return fn.modifiers?.some((modifier) => this.is(modifier, "AsyncKeyword")) ?? false
  }

  /** Whether `node` is a `function*`, the only place where `yield*` runs a suspending call. */
  isGenerator(node: ts.Node | undefined): boolean {
    return this.isFunction(node) && node.asteriskToken !== undefined && !this.isAsync(node)
  }

  isLoop(node: ts.Node): boolean {
    return this.is(node, "WhileStatement", "DoStatement", "ForStatement", "ForOfStatement", "ForInStatement")
  }

  isNegation(node: ts.Node): boolean {
    return this.is(node, "PrefixUnaryExpression") && node.operator === this.kinds.ExclamationToken
  }

  /** Whether `node` only wraps a value, in parentheses or in a claim about its type. */
  isWrapper(node: ts.Node): node is ts.ParenthesizedExpression | ts.AsExpression | ts.NonNullExpression {
    return (
      this.is(node, "ParenthesizedExpression", "NonNullExpression") ||
      this.is(node, "AsExpression", "SatisfiesExpression", "TypeAssertionExpression")
    )
  }

  unwrapped(node: ts.Node): ts.Node {
    return this.isWrapper(node) ? this.unwrapped(node.expression) : node
  }

  /** Whether `node` reads a variable or a property. The name after a dot is part of its access. */
  isReference(node: ts.Node): boolean {
    if (this.is(node, "PropertyAccessExpression", "ElementAccessExpression")) return true
    if (!this.is(node, "Identifier")) return false
    const { parent } = node
    return this.is(parent, "ShorthandPropertyAssignment") || (parent as ts.NamedDeclaration).name !== node
  }

  /** The function whose body `node` is in. */
  functionAround(node: ts.Node): FunctionNode | undefined {
    return outwardsFrom(node.parent).find((outer) => this.isFunction(outer))
  }

  /** The nodes that run when `root` does, which those of inner functions do not. */
  ownNodesOf(root: ts.Node): ts.Node[] {
    return nodesOf(root, (node) => node !== root && this.isFunction(node))
  }

  yieldsIn(root: ts.Node): ts.YieldExpression[] {
    return this.ownNodesOf(root).filter((node) => this.is(node, "YieldExpression"))
  }

  /** The call that takes `node` as an argument, also through `.bind(this)`. */
  takerOf(node: ts.Node): Invocation | undefined {
    const { parent } = node
    if (this.isWrapper(parent)) return this.takerOf(parent)
    if (this.is(parent, "PropertyAccessExpression") && parent.name.text === "bind")
      return this.is(parent.parent, "CallExpression") ? this.takerOf(parent.parent) : undefined
    return this.is(parent, "CallExpression", "NewExpression") && parent.expression !== node
      ? parent
      : undefined
  }

  /** The name after the last dot, as in `items.map`. */
  memberName(node: ts.Node): string | undefined {
    return this.is(node, "PropertyAccessExpression") ? node.name.text : undefined
  }

  /** An expression in a few words: `channel.send(…)`, or `….collect(…)` at the end of a long chain. */
  describe(node: ts.Node): string {
    if (this.is(node, "CallExpression", "NewExpression"))
      return `${this.describeName(node.expression)}(${node.arguments?.length ? "…" : ""})`
    return this.describeName(node)
  }

  private describeName(node: ts.Node): string {
    const text = node.getText()
    if (text.length <= 40 && !/[\s(]/.test(text)) return text
    return this.is(node, "PropertyAccessExpression") ? `….${node.name.text}` : "…"
  }
}

import type ts from "typescript"
import { throwsOnceCancelled } from "./cancellation.ts"
import type { Code } from "./Code.ts"
import { nodesOf, outwardsFrom } from "./Syntax.ts"

/** How a statement ends the `catch`, or undefined if the next one runs. */
type Ending = "rethrown" | "replaced" | "swallowed" | undefined

/** Walks through a `catch` as it runs when the coroutine has been cancelled. */
export class CancelledRun {
  private readonly code: Code
  private readonly clause: ts.CatchClause
  /** The caught error's name, and those of the variables that are computed from it. */
  private readonly names = new Set<string>()

  constructor(code: Code, clause: ts.CatchClause) {
    this.code = code
    this.clause = clause
    if (clause.variableDeclaration) this.addNames(clause.variableDeclaration.name)
  }

  ending(): NonNullable<Ending> {
    const { is } = this.code.syntax
    const { parent: statement, block } = this.clause
    const siblings: readonly ts.Node[] = is(statement.parent, "Block") ? statement.parent.statements : []
    const next = siblings.find(({ pos }) => pos >= statement.end)
    const isCheckedNext = is(next, "ExpressionStatement") && this.checksCancellation(next.expression)
    return this.of(block) ?? (isCheckedNext ? "rethrown" : "swallowed")
  }

  /** Whether a cancellation may get as far as `node`, which is in the clause. */
  reaches(node: ts.Node): boolean {
    const around = outwardsFrom(node)
    const path = around.slice(0, around.indexOf(this.clause)).reverse()
    return path.every((part) => this.enters(part))
  }

  private enters(part: ts.Node): boolean {
    const { is } = this.code.syntax
    const { parent } = part
    if (is(parent, "Block")) {
      const earlier = parent.statements.filter(({ end }) => end <= part.pos)
      return earlier.every((statement) => (this.of(statement) ?? "swallowed") === "swallowed")
    }
    if (!is(parent, "IfStatement", "SwitchStatement") || part === parent.expression) return true
    const truth = this.truthOf(parent.expression)
    if (truth === undefined || !is(parent, "IfStatement")) return !this.mentionsError(parent.expression)
    return truth === (part === parent.thenStatement)
  }

  private of(statement: ts.Node | undefined): Ending {
    const { syntax } = this.code
    const { is } = syntax
    if (statement === undefined) return undefined
    if (is(statement, "Block")) return this.ofAll(statement.statements)
    if (is(statement, "IfStatement")) return this.ofBranches(statement)
    if (is(statement, "TryStatement")) return this.of(statement.finallyBlock) ?? this.of(statement.tryBlock)
    if (is(statement, "ThrowStatement")) return this.ofThrown(statement.expression)
    const nodes = syntax.ownNodesOf(statement)
    if (nodes.some((node) => this.mayRethrow(node))) return "rethrown"
    if (is(statement, "VariableStatement")) {
      for (const { name, initializer } of statement.declarationList.declarations)
        if (initializer && this.mentionsError(initializer)) this.addNames(name)
    }
    return is(statement, "ReturnStatement", "BreakStatement", "ContinueStatement") ? "swallowed" : undefined
  }

  private ofAll(statements: readonly ts.Node[]): Ending {
    for (const statement of statements) {
      const ending = this.of(statement)
      if (ending) return ending
    }
    return undefined
  }

  private ofBranches({ expression, thenStatement, elseStatement }: ts.IfStatement): Ending {
    const truth = this.truthOf(expression)
    if (truth !== undefined) return this.of(truth ? thenStatement : elseStatement)
    const endings = [this.of(thenStatement), this.of(elseStatement)]
    // A test of the error that cannot be worked out, such as `isRetryable(error)`, is trusted to tell it apart.
    if (this.mentionsError(expression)) return endings.includes("rethrown") ? "rethrown" : undefined
    if (endings.includes("swallowed")) return "swallowed"
    if (endings.includes(undefined)) return undefined
    return endings.includes("replaced") ? "replaced" : "rethrown"
  }

  private ofThrown(thrown: ts.Node): Ending {
    const { syntax, types } = this.code
    const value = syntax.unwrapped(thrown)
    if (syntax.is(value, "ConditionalExpression")) {
      const truth = this.truthOf(value.condition)
      if (truth !== undefined) return this.ofThrown(truth ? value.whenTrue : value.whenFalse)
    }
    if (!syntax.is(value, "NewExpression")) return "rethrown"
    return types.nameOf(types.of(value))?.endsWith("CancellationException") ? "rethrown" : "replaced"
  }

  /** The value of `condition` for a plain `CancellationException` in a coroutine that is no longer active. */
  private truthOf(condition: ts.Node): boolean | undefined {
    const { syntax, types } = this.code
    const node = syntax.unwrapped(condition)
    if (syntax.is(node, "PrefixUnaryExpression") && syntax.isNegation(node)) {
      const truth = this.truthOf(node.operand)
      return truth === undefined ? undefined : !truth
    }
    if (syntax.is(node, "CallExpression")) return types.korouCallee(node) === "isActive" ? false : undefined
    if (syntax.is(node, "PropertyAccessExpression")) {
      const member = types.symbolOf(node)
      if (types.isKorouSymbol(member, "isActive", "isCancelled")) return node.name.text === "isCancelled"
    }
    if (!syntax.is(node, "BinaryExpression")) return undefined
    const operator = node.operatorToken.getText()
    if (operator === "instanceof" && this.mentionsError(node.left)) {
      const name = types.nameOf(types.of(node.right)) ?? ""
      return ["CancellationException", "ErrorConstructor", "ObjectConstructor"].includes(name)
    }
    if (operator !== "&&" && operator !== "||") return undefined
    const sides = [this.truthOf(node.left), this.truthOf(node.right)]
    const decisive = operator === "||"
    if (sides.includes(decisive)) return decisive
    return sides.includes(undefined) ? undefined : !decisive
  }

  private mayRethrow(node: ts.Node): boolean {
    const { syntax, types } = this.code
    // Inside a `switch` or a loop, which are not followed.
    if (syntax.is(node, "ThrowStatement")) return this.mentionsError(node)
    // The wait before a retry, or a fallback, throws the cancellation again.
    if (syntax.is(node, "YieldExpression")) return throwsOnceCancelled(this.code, node)
    if (!syntax.is(node, "CallExpression")) return false
    if (this.checksCancellation(node)) return true
    const callee = types.signatureOf(node)
    const body = syntax.isFunction(callee) && !types.isKorous(callee) ? callee.body : undefined
    const steps = body ? syntax.ownNodesOf(body) : []
    if (steps.some((step) => this.checksCancellation(step))) return true
    if (!node.arguments.some((argument) => this.mentionsError(argument))) return false
    return types.has(types.of(node), "Never") || steps.some((step) => syntax.is(step, "ThrowStatement"))
  }

  private checksCancellation(node: ts.Node): boolean {
    const { syntax, types } = this.code
    return syntax.is(node, "CallExpression") && types.korouCallee(node) === "ensureActive"
  }

  private mentionsError(root: ts.Node): boolean {
    const { syntax } = this.code
    return nodesOf(root).some(
      (node) => syntax.is(node, "Identifier") && syntax.isReference(node) && this.names.has(node.text),
    )
  }

  private addNames(binding: ts.Node): void {
    for (const node of nodesOf(binding))
      if (this.code.syntax.is(node, "Identifier")) this.names.add(node.text)
  }
}

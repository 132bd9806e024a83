import type ts from "typescript"
import type { Code } from "./Code.ts"
import { isAnswer } from "./conventions.ts"
import type { Pending } from "./Coroutines.ts"
import { awaitsAsData, keepsNothingOf } from "./libraries.ts"
import type { FunctionNode, Invocation } from "./Syntax.ts"
import { useOf } from "./Use.ts"

/** A way to lose a suspending call. */
export type Misuse =
  | "dropped"
  | "yielded"
  | "awaited"
  | "tested"
  | "text"
  | "stored"
  | "returned"
  | "passed"
  | "asResult"

/** `handled` is run, or given to code that may run it. `inspected` is a harmless look that does not run it. */
export type Fate = Misuse | "handled" | "inspected"

/** The value that is being followed. */
export interface Followed extends Pending {
  /** Whether the expression is the only way to it, as a call is and a variable is not. */
  readonly isFresh: boolean
  /** Whether the expression is an array, an object or a promise with the call inside. */
  readonly isHeld: boolean
}

const STEPPING = new Set(["next", "throw", "return"])
const SEQUENCES = new Set(["Array", "ReadonlyArray", "Iterable", "IterableIterator", "Iterator"])
const COLLECTIONS = new Set(["Array", "ReadonlyArray", "Map", "Set"])

/** Follows suspending calls through one file, to see whether anything can run them. */
export class Fates {
  /** The variables that were found to hold a call which is never run. */
  readonly deadEnds = new Set<ts.Symbol | undefined>()
  private readonly code: Code
  private readonly following = new Set<ts.Symbol>()

  constructor(code: Code) {
    this.code = code
  }

  of(node: ts.Node, followed: Followed): Fate {
    const { kind, isOptional, isFresh, isHeld } = followed
    const use = useOf(this.code.syntax, node, isOptional || isHeld)
    switch (use.role) {
      case "delegated":
        return isHeld ? "asResult" : "handled"
      case "voided":
      case "other":
        return "handled"
      case "overwritten":
        return "inspected"
      case "dropped":
      case "text":
        return use.role
      case "yielded":
        return isHeld ? "handled" : "yielded"
      case "awaited":
        return isHeld ? this.of(use.value.parent, followed) : "awaited"
      case "tested":
        return isFresh || !(isOptional || isHeld) ? "tested" : "inspected"
      case "compared":
        if (isOptional && this.asksIfPresent(use.value)) return "inspected"
        return isFresh ? "asResult" : "inspected"
      case "iterated":
        return kind === "call" && !isHeld && !isOptional ? "asResult" : "handled"
      case "destructured":
        return isHeld ? "handled" : "asResult"
      case "member":
        return isHeld ? this.ofHeldMember(use.access, followed) : this.ofMember(use.access, followed)
      case "element": {
        const fate = this.of(use.container, { ...followed, isHeld: true })
        return fate === "handled" && this.isForgotten(use.value) ? "passed" : fate
      }
      case "field":
        return this.isForgotten(use.value) ? "stored" : "handled"
      case "variable":
        return this.ofVariable(use.name, followed)
      case "returned":
        return this.ofReturned(use.value, use.from, followed)
      case "argument":
        return this.ofArgument(use.value, use.call, followed)
    }
  }

  private ofMember(access: ts.Node, { kind, isOptional }: Followed): Fate {
    const name = this.code.syntax.memberName(access)
    // Stepping by hand runs it. Any other member is one of the result, or an iterator's helper.
    if (name === undefined) return access.getText().endsWith("[Symbol.iterator]") ? "handled" : "asResult"
    return STEPPING.has(name) || kind !== "call" || isOptional ? "handled" : "asResult"
  }

  private ofHeldMember(access: ts.Node, followed: Followed): Fate {
    const { syntax, types, coroutines } = this.code
    const name = syntax.memberName(access)
    if (coroutines.pendingOf(access)) return this.of(access, { ...followed, isFresh: false, isHeld: false })
    if (name === "push" || name === "unshift") return "inspected"
    if (name === "join") return "text"
    return this.mayBeObject(types.of(access)) ? "handled" : "inspected"
  }

  private ofVariable(name: ts.Identifier, followed: Followed): Fate {
    const { syntax, types } = this.code
    const variable = types.symbolOf(name)
    const declaration = types.declarationOf(variable)
    if (!variable || declaration?.getSourceFile() !== this.code.source) return "handled"
    const statement = declaration.parent.parent
    const modifiers = syntax.is(statement, "VariableStatement") ? statement.modifiers : undefined
    if (modifiers?.some((modifier) => syntax.is(modifier, "ExportKeyword"))) return "handled"
    if (this.following.has(variable)) return "inspected"
    this.following.add(variable)
    const references = this.code.referencesTo(name)
    const isHandled = references.some((use) => this.of(use, { ...followed, isFresh: false }) === "handled")
    this.following.delete(variable)
    if (isHandled) return "handled"
    this.deadEnds.add(variable)
    return "stored"
  }

  private ofReturned(value: ts.Node, from: FunctionNode, followed: Followed): Fate {
    const { isHeld } = followed
    const { syntax, types, coroutines } = this.code
    // A plain function that returns the call is a suspending function itself, and its uses are checked.
    const delivered = isHeld && this.ofDelivered(syntax.takerOf(from), followed)
    if (delivered) return delivered
    if (!syntax.isGenerator(from) && !syntax.isAsync(from))
      return isHeld && awaitsAsData(this.code, from) ? "returned" : "handled"
    if (!isHeld && isAnswer(this.code, value, from)) return "handled"
    const promised = from.type && types.expectedOf(value)
    const isMeant = promised && (isHeld ? !this.isLoose(promised) : coroutines.pendingOfType(promised))
    return isMeant ? "handled" : "returned"
  }

  private ofArgument(value: ts.Node, call: Invocation, followed: Followed): Fate {
    const { types, coroutines } = this.code
    const callee = call.expression
    if (["JSON.stringify", "String"].includes(callee.getText())) return "text"
    if (callee.getText() === "Boolean") return "tested"
    const delivered = followed.isHeld && this.ofDelivered(call, followed)
    if (delivered) return delivered
    const parameter = types.parameterFor(call, value)
    const expected = types.expectedOf(value)
    // Nothing is known of what an untyped function does with it.
    if (!parameter?.type || !expected || this.takesCall(types.of(parameter))) return "handled"
    const list = this.listFilledBy(call)
    if (list) return this.ofVariable(list, { ...followed, isHeld: true })
    // What a lambda returned, call or not, is passed to a suspending function for that to find out.
    const isLambdaResult = types.alternatives(types.of(value)).some((one) => types.nameOf(one) === "Yielding")
    if (isLambdaResult && coroutines.pendingOf(call)) return "handled"
    if (!followed.isHeld && types.alternatives(expected).some((one) => this.isSequence(one)))
      return followed.kind === "call" && !this.takesCall(expected) ? "asResult" : "handled"
    if (this.isLoose(expected, followed.isHeld) || !this.mayBeObject(expected)) return "passed"
    if (followed.kind === "call" && keepsNothingOf(this.code, call, value)) return "passed"
    if (!this.isInferred(call, parameter, followed.isHeld)) return "handled"
    // A generic function takes anything. It may be handing the call back, alone or in a collection.
    const result = types.of(call)
    if (result === types.of(value) && !followed.isHeld) return "handled"
    const isCollection =
      COLLECTIONS.has(types.nameOf(result) ?? "") || /^(Object|Array)\./.test(callee.getText())
    return isCollection ? this.of(call, { ...followed, isHeld: true }) : "passed"
  }

  /** If `call` is a `yield* awaitPromise(…)` of a promise that holds a call, the fate of what that gives. */
  private ofDelivered(call: Invocation | undefined, followed: Followed): Fate | undefined {
    const { syntax, types, coroutines } = this.code
    if (!call || !syntax.is(call.parent, "YieldExpression") || types.korouCallee(call) !== "awaitPromise")
      return undefined
    return this.of(call.parent, { ...followed, isHeld: !coroutines.pendingOf(call.parent) })
  }

  /** The variable in `calls.push(…)`, if it began as `[]`. No other code can see what is put in that. */
  private listFilledBy({ expression: callee }: Invocation): ts.Identifier | undefined {
    const { syntax, types } = this.code
    if (!syntax.is(callee, "PropertyAccessExpression") || callee.name.text !== "push") return undefined
    const list = callee.expression
    if (!syntax.is(list, "Identifier")) return undefined
    const declaration = types.declarationOf(types.symbolOf(list))
    const isNew =
      syntax.is(declaration, "VariableDeclaration") &&
      syntax.is(declaration.initializer, "ArrayLiteralExpression")
    return isNew ? list : undefined
  }

  /** Whether `node` is compared with `undefined`, to see if its function gave a call at all. */
  private asksIfPresent(node: ts.Node): boolean {
    const { syntax } = this.code
    const { parent } = node
    if (!syntax.is(parent, "BinaryExpression") || parent.right.getText() !== "undefined") return false
    return !syntax.ownNodesOf(node).some((part) => "questionDotToken" in part && part.questionDotToken)
  }

  /** Whether `parameter` is declared to take anything, and only got its type from the argument. */
  private isInferred(call: Invocation, parameter: ts.ParameterDeclaration, isHeld: boolean): boolean {
    const { syntax, types } = this.code
    const own = parameter.parent.typeParameters?.map(({ name }) => name.text) ?? []
    const isOwn = (node: ts.Node) => syntax.is(node, "Identifier") && own.includes(node.text)
    if (call.typeArguments || !syntax.ownNodesOf(parameter.type!).some(isOwn)) return false
    return this.isLoose(types.of(parameter), isHeld || parameter.dotDotDotToken !== undefined)
  }

  /** Whether `value` goes where its type is lost, as into an `unknown`. */
  private isForgotten(value: ts.Node): boolean {
    const expected = this.code.types.expectedOf(value)
    return expected !== undefined && this.code.types.has(expected, "Unknown")
  }

  /** Whether `type` takes a suspending call only because it takes anything, or `inList` a list of anything. */
  private isLoose(type: ts.Type, inList = false): boolean {
    const { types } = this.code
    if (this.takesCall(type)) return false
    return types.alternatives(type).some((one) => {
      const [element] = inList && this.isSequence(one) ? types.argumentsOf(one) : []
      return element ? this.isLoose(element) : types.isLoose(one)
    })
  }

  private takesCall(type: ts.Type): boolean {
    const { types, coroutines } = this.code
    return types.alternatives(type).some((one) => coroutines.pendingOfType(one)?.kind === "call")
  }

  private mayBeObject(type: ts.Type): boolean {
    const { types } = this.code
    return types.alternatives(type).some((one) => !types.isPrimitive(one))
  }

  private isSequence(type: ts.Type): boolean {
    return SEQUENCES.has(this.code.types.nameOf(type) ?? "")
  }
}

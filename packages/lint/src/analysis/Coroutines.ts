import type ts from "typescript"
import type { FunctionNode, Syntax } from "./Syntax.ts"
import type { Types } from "./Types.ts"

const SUSPENSION = "~korou/Suspension"
const EFFECT = "~effect/Effect"

/** A value that does nothing until `yield*` runs it. */
export interface Pending {
  /**
   * - `call`: a `Suspend`, or a generator that runs one.
   * - `generator`: one that yields nothing, or only Effects. It is a suspending call unless it is iterated.
   * - `effect`: an Effect, which is also a value to store, combine and pass on.
   */
  readonly kind: "call" | "generator" | "effect"
  /** Whether it may also be something else, such as `undefined`. */
  readonly isOptional: boolean
}

const KINDS = ["call", "generator", "effect"] as const

/** Tells suspending calls from other values, and coroutines from generators of data, by their types. */
export class Coroutines {
  private readonly syntax: Syntax
  private readonly types: Types
  private readonly kinds = new WeakMap<ts.Type, Pending["kind"] | undefined>()

  constructor(syntax: Syntax, types: Types) {
    this.syntax = syntax
    this.types = types
  }

  pendingOfType(type: ts.Type): Pending | undefined {
    const kinds = this.types.alternatives(type).map((one) => this.kindOf(one))
    const kind = KINDS.find((candidate) => kinds.includes(candidate))
    return kind && { kind, isOptional: kinds.includes(undefined) }
  }

  pendingOf(node: ts.Node): Pending | undefined {
    return this.pendingOfType(this.types.of(node))
  }

  /** The suspending call that the function `node` returns. */
  resultOf(node: ts.Node): Pending | undefined {
    const results = this.types.resultsOf(this.types.of(node)).map((result) => this.pendingOfType(result))
    return results.every((result) => result && result.kind !== "effect") ? results[0] : undefined
  }

  /** Whether `fn` is a generator that Korou will drive: it suspends, or is given to Korou to run. */
  isCoroutine(fn: FunctionNode | undefined): boolean {
    if (fn === undefined || !this.syntax.isGenerator(fn)) return false
    if (this.isLambda(fn) || this.resultOf(fn)?.kind === "call") return true
    const expected = this.syntax.is(fn, "FunctionExpression") ? this.types.expectedOf(fn) : undefined
    const results = expected ? this.types.resultsOf(expected) : []
    return results.some((result) => this.pendingOfType(result)?.kind === "call")
  }

  /** Whether Korou takes `fn` as a block or a lambda. Its callbacks that cannot suspend return `void`. */
  isLambda(fn: FunctionNode): boolean {
    const { syntax, types } = this
    const taker = syntax.takerOf(fn)
    if (taker === undefined || types.korouCallee(taker) === undefined) return false
    const parameter = types.parameterFor(taker, fn)
    const results = parameter ? types.resultsOf(types.of(parameter)) : []
    return results.length === 0 || !results.every((result) => types.has(result, "Void"))
  }

  /** Whether `node` is a place where a cancelled coroutine may throw. */
  suspends(node: ts.YieldExpression): boolean {
    const pending = node.asteriskToken && node.expression && this.pendingOf(node.expression)
    if (!pending) return false
    return pending.kind === "call" || this.isCoroutine(this.syntax.functionAround(node))
  }

  /** Whether `type` is what Korou's own calls yield to the runtime. */
  isSuspension(type: ts.Type): boolean {
    return this.types.mayHave(type, SUSPENSION)
  }

  private kindOf(type: ts.Type): Pending["kind"] | undefined {
    if (!this.types.has(type, "Object", "Intersection")) return undefined
    if (!this.kinds.has(type)) this.kinds.set(type, this.classify(type))
    return this.kinds.get(type)
  }

  private classify(type: ts.Type): Pending["kind"] | undefined {
    const { types } = this
    if (types.isKorouSymbol(type.getSymbol(), "Suspend", "Yielding")) return "call"
    // By name, because an `Exit` and an error are Effects too, and are results.
    if (types.nameOf(type) === "Effect") return types.property(type, EFFECT) && "effect"
    const next = types.property(type, "throw") && types.propertyType(type, "next")
    const steps = next ? types.resultsOf(next).flatMap((step) => types.alternatives(step)) : []
    const valueOf = (name: string) =>
      steps.filter((step) => types.nameOf(step) === name).flatMap((step) => types.argumentsOf(step))[0]
    const [yielded, returned] = [valueOf("IteratorYieldResult"), valueOf("IteratorReturnResult")]
    if (yielded === undefined) return undefined
    if (this.isSuspension(yielded)) return "call"
    if (types.has(yielded, "Never")) return "generator"
    if (types.alternatives(yielded).every((one) => types.property(one, EFFECT))) return "generator"
    // `Generator<any, User>` says nothing of what it yields, but a generator of data has no result.
    const hasResult = returned && !types.has(returned, "Any", "Unknown", "Void", "Undefined", "Never")
    return types.has(yielded, "Any", "Unknown") && hasResult ? "generator" : undefined
  }
}

// What the signature of another library's function shows of what it does with a suspending call.
import type ts from "typescript"
import type { Code } from "./Code.ts"
import { type Invocation, nodesOf } from "./Syntax.ts"

/** The call that takes `node`, as an argument or inside an object or an array that is one. */
export function receiverOf(code: Code, node: ts.Node): { call: Invocation; argument: ts.Node } | undefined {
  const { is } = code.syntax
  const { parent } = node
  if (is(parent, "PropertyAssignment", "ShorthandPropertyAssignment")) return receiverOf(code, parent)
  if (is(parent, "ObjectLiteralExpression", "ArrayLiteralExpression")) return receiverOf(code, parent)
  const call = code.syntax.takerOf(node)
  return call && { call, argument: node }
}

/** The type that the code around `callback` asks of it. */
export function expectedOfCallback({ syntax, types }: Code, callback: ts.Node): ts.Type | undefined {
  if (!syntax.is(callback, "MethodDeclaration")) return types.expectedOf(callback)
  if (!syntax.is(callback.parent, "ObjectLiteralExpression")) return undefined
  const owner = types.expectedOf(callback.parent)
  const owners = owner ? types.alternatives(owner) : []
  return owners.map((one) => types.propertyType(one, callback.name.getText())).find(Boolean)
}

/**
 * Whether `callback` goes to a function that takes `() => T | Promise<T>`, and took a suspending call for
 * that `T`, or for a part of it. Such a function awaits the result and then uses it as data, unless it gives it back.
 */
export function awaitsAsData(code: Code, callback: ts.Node): boolean {
  const { types, coroutines } = code
  const taker = receiverOf(code, callback)?.call
  if (!taker || types.korouCallee(taker) !== undefined || coroutines.pendingOf(taker)) return false
  const promised = (type: ts.Type) =>
    types.property(type, "then") ? types.argumentsOf(type).slice(0, 1) : []
  const holdsCall = (type: ts.Type) => mayHoldCall(code, type)
  if (promised(types.of(taker)).some(holdsCall)) return false
  const expected = expectedOfCallback(code, callback)
  const results = expected ? types.resultsOf(expected) : []
  return results
    .flatMap((one) => types.alternatives(one))
    .flatMap(promised)
    .some(holdsCall)
}

/**
 * Whether `call` is of a generic function that knows nothing of Korou, takes its type from `argument`, and gives
 * nothing of that type back, to its caller or to another callback. A logger is one.
 */
export function keepsNothingOf({ syntax, types }: Code, call: Invocation, argument: ts.Node): boolean {
  const parameter = types.parameterFor(call, argument)
  const file = parameter?.getSourceFile()
  if (!parameter?.type || !file?.isDeclarationFile || call.typeArguments) return false
  const { typeParameters, type: result } = parameter.parent
  const own = typeParameters?.map(({ name }) => name.text) ?? []
  const isGeneric = (type: ts.Node) =>
    nodesOf(type).some((node) => syntax.is(node, "Identifier") && own.includes(node.text))
  if (!result || isGeneric(result) || !isGeneric(parameter.type)) return false
  if (types.isKorous(parameter) || file.text.includes("korou")) return false
  const others = call.arguments?.filter(({ pos, end }) => end <= argument.pos || pos >= argument.end) ?? []
  return others.every((other) => types.resultsOf(types.of(other)).length === 0)
}

/** Whether `type` is a suspending call, or a literal or an array with one inside. */
function mayHoldCall(code: Code, type: ts.Type, depth = 3): boolean {
  const { types, coroutines } = code
  if (coroutines.pendingOfType(type)) return true
  return depth > 0 && types.contentsOf(type).some((part) => mayHoldCall(code, part, depth - 1))
}

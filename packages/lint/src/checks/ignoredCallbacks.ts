import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import type { Pending } from "../analysis/Coroutines.ts"
import { awaitsAsData, expectedOfCallback, keepsNothingOf, receiverOf } from "../analysis/libraries.ts"
import type { Invocation } from "../analysis/Syntax.ts"
import { useOf } from "../analysis/Use.ts"
import type { Finding } from "./Check.ts"
import { forEachAsLoop } from "./yieldStarFixes.ts"

const STANDARD_LIBRARY = /(^|\/)lib\.[\w.]+\.d\.ts$/

/** Reports `node` if it is a suspending function, given to code that will not run what it returns. */
export function ignoredCallback(
  code: Code,
  node: ts.Node,
): Finding<"ignoredCallback" | "awaitedCallback"> | undefined {
  const { syntax, types, coroutines } = code
  const pending = isHandedOver(code, node) ? coroutines.resultOf(node) : undefined
  const expected = pending && expectedOfCallback(code, node)
  const results = expected ? types.resultsOf(expected) : []
  if (!pending || results.length === 0) return undefined
  const { call: taker, argument = node } = receiverOf(code, node) ?? {}
  const data = { taker: taker ? `\`${syntax.describe(taker)}\`` : "its caller" }
  if (awaitsAsData(code, node)) return { node, messageId: "awaitedCallback", data }
  const isIgnored =
    // A function that fits one of several types, none of which gives an object, fits the one that gives `void`.
    results.every((result) => types.alternatives(result).every((one) => types.isPrimitive(one))) ||
    (taker !== undefined && cannotSuspend(code, taker, node)) ||
    (taker !== undefined &&
      takesAnyResult(code, taker, argument, node, expected!) &&
      knowsNoCoroutines(code, taker, argument, pending))
  return isIgnored ? { node, messageId: "ignoredCallback", data, fix: forEachAsLoop(code, node) } : undefined
}

function isHandedOver({ syntax }: Code, node: ts.Node): boolean {
  // A cast asks for a type, but is not the code that will call the function.
  if (syntax.is(node.parent, "AsExpression", "TypeAssertionExpression")) return false
  if (syntax.is(node, "ArrowFunction", "FunctionExpression")) return true
  if (syntax.is(node, "MethodDeclaration")) return syntax.is(node.parent, "ObjectLiteralExpression")
  if (!syntax.isReference(node) && !syntax.is(node, "CallExpression")) return false
  const { role } = useOf(syntax, node, true)
  return role === "argument" || role === "element" || role === "field" || role === "variable"
}

/** Korou awaits the promise of an `onCancellation`, which is why that is not declared to return `void`. */
function cannotSuspend({ syntax, types }: Code, taker: Invocation, callback: ts.Node): boolean {
  const option = syntax.is(callback.parent, "PropertyAssignment") ? callback.parent : callback
  return (option as ts.NamedDeclaration).name?.getText() === "onCancellation" && !!types.korouCallee(taker)
}

function takesAnyResult(
  code: Code,
  taker: Invocation,
  argument: ts.Node,
  callback: ts.Node,
  expected: ts.Type,
): boolean {
  const { types } = code
  if (types.resultsOf(expected).every((result) => types.has(result, "Void", "Any", "Unknown"))) {
    // Inside an argument it must be a library's option. The language's own collections only store it.
    return argument === callback || types.alternatives(expected).some((one) => isLibrarys(code, one))
  }
  const parameter = types.parameterFor(taker, argument)
  const isCalled = parameter !== undefined && types.resultsOf(types.of(parameter)).length > 0
  return isCalled && keepsNothingOf(code, taker, argument)
}

function isLibrarys({ types }: Code, type: ts.Type): boolean {
  const file = types.declarationOf(type.getSymbol())?.getSourceFile()
  return file !== undefined && file.isDeclarationFile && !STANDARD_LIBRARY.test(file.fileName)
}

/** `=> unknown` is how `filter` and a test runner take a callback, but also how Korou takes one that may suspend. */
function knowsNoCoroutines(code: Code, taker: Invocation, callback: ts.Node, { kind }: Pending): boolean {
  const { types, coroutines } = code
  const parameter = types.parameterFor(taker, callback)
  const file = parameter?.getSourceFile()
  if (!parameter || !file?.isDeclarationFile || types.isKorous(parameter)) return false
  // Other libraries drive generators too, though the language's own never does.
  if (kind !== "call" && !STANDARD_LIBRARY.test(file.fileName)) return false
  // A wrapper, such as a spy or a memoizer, gives back a function that suspends as well.
  if (types.has(types.of(parameter), "TypeParameter") || coroutines.pendingOf(taker)) return false
  return !types.isKorous(types.declarationOf(types.of(taker).getSymbol()))
}

import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { outwardsFrom } from "../analysis/Syntax.ts"
import { useOf } from "../analysis/Use.ts"
import { type Check, insert } from "./Check.ts"

/** Reports a root coroutine that nothing waits for, though in Kotlin the call itself would. */
export const noFloatingRunBlocking: Check<"floating"> = {
  description: "Require the promise of `runBlocking` and `runTest` to be awaited",
  messages: {
    floating:
      "`{{name}}` blocks nothing: it returns a promise, and the next line runs at once. `await` or return it.",
  },
  *find(code) {
    const { syntax, types } = code
    for (const node of code.nodes) {
      if (!syntax.is(node, "CallExpression") || types.nameOf(types.of(node)) !== "Promise") continue
      const name = types.korouCallee(node)
      if ((name !== "runBlocking" && name !== "runTest") || !isFloating(code, node)) continue
      const isFixable =
        syntax.is(node.parent, "ExpressionStatement", "VariableDeclaration") && canAwait(code, node)
      const fix = isFixable ? [insert(node.getStart(), "await ")] : undefined
      yield { node, messageId: "floating", data: { name }, fix }
    }
  },
}

function isFloating(code: Code, call: ts.Node): boolean {
  const { syntax, types } = code
  const isLost = (node: ts.Node) => ["dropped", "tested", "text"].includes(useOf(syntax, node, false).role)
  const use = useOf(syntax, call, false)
  if (use.role !== "variable") return isLost(call)
  const statement = types.declarationOf(types.symbolOf(use.name))?.parent.parent
  if (statement?.getText().startsWith("export")) return false
  return code.referencesTo(use.name).every((read) => read === use.name || isLost(read))
}

/** The top level is left alone unless the file shows that it may `await` there, which CommonJS may not. */
function canAwait({ syntax, source }: Code, node: ts.Node): boolean {
  const owner = outwardsFrom(node).find(
    (outer) => syntax.isFunction(outer) || syntax.is(outer, "ClassDeclaration", "ClassExpression"),
  )
  if (owner) return syntax.isFunction(owner) && syntax.isAsync(owner)
  return (
    /\.m[jt]s$/.test(source.fileName) ||
    syntax.ownNodesOf(source).some((at) => syntax.is(at, "AwaitExpression"))
  )
}

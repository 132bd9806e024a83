import type { JSONSchema, TSESLint, TSESTree } from "@typescript-eslint/utils"
import type { YieldStarMessage } from "../checks/yieldStarMessages.ts"
import { Inference } from "./Inference.ts"
import { closest, type FunctionNode, isDiscarded, isFunction, isSyncGenerator, type Node } from "./syntax.ts"

/** The options of `require-yield-star`. With types they are not needed. */
export type Options = [{ readonly modules?: readonly string[] }?]

/** `Options`, for the linter to validate. */
export const optionsSchema: JSONSchema.JSONSchema4[] = [
  {
    type: "object",
    properties: { modules: { type: "array", items: { type: "string" } } },
    additionalProperties: false,
  },
]

type Context = TSESLint.RuleContext<YieldStarMessage, Options>

const ENTRY_POINT = /^korou(\/|$)/

/** `require-yield-star` for a linter that has no types, and sees one file at a time. */
export function checkFile(context: Context): TSESLint.RuleListener {
  const patterns = [ENTRY_POINT, ...(context.options[0]?.modules ?? []).map(modulePattern)]
  const inference = new Inference(context.sourceCode, (name) => patterns.some((p) => p.test(name)))
  const calls: TSESTree.CallExpression[] = []
  const yields: TSESTree.YieldExpression[] = []
  return {
    AssignmentExpression: (node) => inference.noteAssignment(node),
    ReturnStatement: (node) => inference.noteReturn(node),
    CallExpression: (node) => void calls.push(node),
    YieldExpression: (node) => void yields.push(node),
    // Checked last, because a field or a function may be defined below its use.
    "Program:exit"() {
      for (const call of calls) checkCall(context, inference, call)
      checkYields(context, inference, yields)
    },
  }
}

function modulePattern(source: string): RegExp {
  try {
    return new RegExp(source)
  } catch (cause) {
    const message = `korou/require-yield-star: modules must hold regular expressions, but got "${source}".`
    throw new TypeError(message, { cause })
  }
}

function checkCall(context: Context, inference: Inference, node: TSESTree.CallExpression): void {
  const isAwaited = node.parent.type === "AwaitExpression"
  if (!(isAwaited || isDiscarded(node)) || !inference.of(node)?.pending) return
  const report = { node, data: { call: describe(context, node) } }
  if (isAwaited) return context.report({ ...report, messageId: "awaited" })
  if (!isSyncGenerator(closest(node, isFunction))) {
    return context.report({ ...report, messageId: "outsideGenerator" })
  }
  // `yield* job?.join()` would throw when the job is missing, so there is no safe fix.
  if (node.parent.type === "ChainExpression")
    return context.report({ ...report, messageId: "neverRunOptional" })
  context.report({
    ...report,
    messageId: "neverRun",
    fix: (fixer) =>
      node.parent.type === "LogicalExpression"
        ? [fixer.insertTextBefore(node, "(yield* "), fixer.insertTextAfter(node, ")")]
        : fixer.insertTextBefore(node, "yield* "),
  })
}

function checkYields(context: Context, inference: Inference, yields: TSESTree.YieldExpression[]): void {
  const isSuspending = (argument: Node | null | undefined): boolean => {
    const pending = inference.of(argument)?.pending
    return pending !== undefined && (pending.generator === undefined || isCoroutine(pending.generator))
  }
  const delegating = new Set<Node | undefined>()
  const isCoroutine = (fn: FunctionNode): boolean =>
    delegating.has(fn) || inference.takerOf(fn) !== undefined || !!inference.of(fn.returnType)?.pending

  // A generator that runs a suspending call is a suspending function, and so in turn are its callers.
  for (let before = -1; before !== delegating.size;) {
    before = delegating.size
    for (const node of yields) {
      if (node.delegate && isSuspending(node.argument)) delegating.add(closest(node, isFunction))
    }
  }

  for (const node of yields) {
    const owner = closest(node, isFunction)
    if (node.delegate || !isSyncGenerator(owner)) continue
    const { argument } = node
    if (argument && (isSuspending(argument) || (isCoroutine(owner) && inference.of(argument)?.pending))) {
      const keywordEnd = node.range[0] + "yield".length
      context.report({
        node,
        messageId: "missingStar",
        data: { call: describe(context, argument) },
        fix: (fixer) => fixer.insertTextAfterRange([node.range[0], keywordEnd], "*"),
      })
    } else if (isCoroutine(owner)) {
      context.report({ node, messageId: argument ? "plainYield" : "emptyYield" })
    }
  }
}

/** A call in a few words: `channel.send(…)`, or `….collect(…)` at the end of a long chain. */
function describe({ sourceCode }: Context, node: Node): string {
  if (node.type !== "CallExpression") return node.type === "Identifier" ? node.name : "…"
  const { callee } = node
  const text = sourceCode.getText(callee)
  const isShort = text.length <= 40 && !/[\s(]/.test(text)
  const tail = callee.type === "MemberExpression" ? `….${sourceCode.getText(callee.property)}` : "…"
  return `${isShort ? text : tail}(${node.arguments.length > 0 ? "…" : ""})`
}

import type ts from "typescript"
import { cancellableIn } from "../analysis/cancellation.ts"
import { suspensionsBeforeClose } from "../analysis/closing.ts"
import type { Code } from "../analysis/Code.ts"
import { cancellableUndoing } from "../analysis/undoing.ts"
import type { Check } from "./Check.ts"

type MessageId = "cancellable" | "undoing" | "beforeClose"

const CUT_SHORT = "In a cancelled coroutine `{{call}}` throws where it would suspend"
const SHIELD = "Write `yield* withContext(NonCancellable, () => {{call}})`"

/** Reports cleanup that is cut short, or not reached, just when it is needed. */
export const noCancellableCleanup: Check<MessageId> = {
  description: "Require cleanup to run to its end in a cancelled coroutine",
  messages: {
    cancellable: `${CUT_SHORT}, so this cleanup does not finish. ${SHIELD}.`,
    undoing:
      `${CUT_SHORT}, so this \`catch\` does not finish. ${SHIELD}, before anything that rethrows. ` +
      "If it undoes nothing, call `ensureActive()` before it.",
    beforeClose:
      `${CUT_SHORT}, so the cleanup in \`awaitClose\` is never reached. ` +
      "Start a `try` before this line, and move the cleanup to its `finally`.",
  },
  find(code) {
    // One `catch` or `finally` may be inside another.
    const suspensions = new Map(code.nodes.flatMap((node) => suspensionsAt(code, node)))
    return [...suspensions].map(([node, messageId]) => ({
      node,
      messageId,
      data: { call: code.syntax.describe(node.expression!) },
    }))
  },
}

function suspensionsAt(code: Code, node: ts.Node): [ts.YieldExpression, MessageId][] {
  const { syntax, types } = code
  const as = (messageId: MessageId, found: ts.YieldExpression[]) =>
    found.map((suspension): [ts.YieldExpression, MessageId] => [suspension, messageId])
  if (syntax.is(node, "TryStatement")) {
    return [
      ...as("undoing", cancellableUndoing(code, node)),
      ...as("cancellable", node.finallyBlock ? cancellableIn(code, node.finallyBlock) : []),
    ]
  }
  const call = syntax.is(node, "YieldExpression") ? node.expression : undefined
  if (!syntax.is(call, "CallExpression") || types.korouCallee(call) !== "awaitClose") return []
  return as("beforeClose", suspensionsBeforeClose(code, call))
}

import type ts from "typescript"
import { cancellableIn } from "../analysis/cancellation.ts"
import { suspensionsBeforeClose } from "../analysis/closing.ts"
import type { Code } from "../analysis/Code.ts"
import { cancellableUndoing, launchedCleanup, skippedUndoing } from "../analysis/undoing.ts"
import type { Check } from "./Check.ts"

type MessageId = "cancellable" | "undoing" | "skipped" | "launched" | "beforeClose"

const CUT_SHORT = "In a cancelled coroutine `{{call}}` throws where it would suspend"
const SHIELD = "Write `yield* withContext(NonCancellable, () => {{call}})`"

/** Reports cleanup that is cut short, or not reached, just when it is needed. */
export const noCancellableCleanup: Check<MessageId> = {
  description: "Require cleanup to run to its end in a cancelled coroutine",
  messages: {
    cancellable: `${CUT_SHORT}, so this cleanup does not finish. ${SHIELD}.`,
    undoing:
      `${CUT_SHORT}, so this \`catch\` does not finish. ${SHIELD}, before anything that rethrows. ` +
      "If it undoes nothing, and is not named as if it did, call `ensureActive()` before it.",
    skipped:
      "A cancellation leaves this `catch` at `ensureActive()`, so nothing is undone. Undo first, and check afterwards.",
    launched:
      "A cancelled scope starts nothing, so this cleanup never runs. " +
      "Write `yield* withContext(NonCancellable, block)` in place of `launch(block)`.",
    beforeClose:
      `${CUT_SHORT}, so the cleanup in \`awaitClose\` is never reached. ` +
      "Start a `try` before this line, and move the cleanup to its `finally`.",
  },
  find(code) {
    const { syntax } = code
    // One `catch` or `finally` may be inside another.
    const mistakes = new Map(code.nodes.flatMap((node) => mistakesAt(code, node)))
    return [...mistakes].map(([node, messageId]) => ({
      node,
      messageId,
      data: { call: syntax.describe(syntax.is(node, "YieldExpression") ? node.expression! : node) },
    }))
  },
}

function mistakesAt(code: Code, node: ts.Node): [ts.Node, MessageId][] {
  const { syntax, types } = code
  const as = (messageId: MessageId, found: ts.Node[]) =>
    found.map((mistake): [ts.Node, MessageId] => [mistake, messageId])
  if (syntax.is(node, "TryStatement")) {
    return [
      ...as("skipped", skippedUndoing(code, node)),
      ...as("undoing", cancellableUndoing(code, node)),
      ...as("launched", launchedCleanup(code, node)),
      ...as("cancellable", node.finallyBlock ? cancellableIn(code, node.finallyBlock) : []),
    ]
  }
  const call = syntax.is(node, "YieldExpression") ? node.expression : undefined
  if (!syntax.is(call, "CallExpression") || types.korouCallee(call) !== "awaitClose") return []
  return as("beforeClose", suspensionsBeforeClose(code, call))
}

import { cancellableIn } from "../analysis/cancellation.ts"
import type { Check } from "./Check.ts"

/** Reports cleanup that is cut short just when it is needed. */
export const noCancellableCleanup: Check<"cancellable"> = {
  description: "Require `NonCancellable` around cleanup that suspends",
  messages: {
    cancellable:
      "In a cancelled coroutine `{{call}}` throws where it would suspend, so this cleanup does not finish. " +
      "Write `yield* withContext(NonCancellable, () => {{call}})`.",
  },
  find(code) {
    const { syntax } = code
    const suspensions = code.nodes.flatMap((node) =>
      syntax.is(node, "TryStatement") && node.finallyBlock ? cancellableIn(code, node.finallyBlock) : [],
    )
    // One `finally` may be inside another.
    return [...new Set(suspensions)].map((node) => ({
      node,
      messageId: "cancellable",
      data: { call: syntax.describe(node.expression!) },
    }))
  },
}

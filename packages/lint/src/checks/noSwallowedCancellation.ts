import { cancellableIn } from "../analysis/cancellation.ts"
import { CancelledRun } from "../analysis/CancelledRun.ts"
import type { Check } from "./Check.ts"

const ADVICE = "After any cleanup, call `ensureActive()` or rethrow a `CancellationException`."

/** Reports a `catch` from which a cancellation does not come out again. */
export const noSwallowedCancellation: Check<"swallowed" | "replaced"> = {
  description: "Require a `catch` around a suspension to let cancellation through",
  messages: {
    swallowed: `This \`catch\` also takes cancellation, so a cancelled coroutine carries on. ${ADVICE}`,
    replaced: `This \`catch\` turns cancellation into a failure, which fails the parent too. ${ADVICE}`,
  },
  *find(code) {
    for (const node of code.nodes) {
      if (!code.syntax.is(node, "TryStatement") || !node.catchClause) continue
      if (cancellableIn(code, node.tryBlock).length === 0) continue
      const ending = new CancelledRun(code, node.catchClause).ending()
      if (ending !== "rethrown") yield { node: node.catchClause, messageId: ending }
    }
  },
}

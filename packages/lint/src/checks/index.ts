import type { Check } from "./Check.ts"
import { noAsyncLambda } from "./noAsyncLambda.ts"
import { noCancellableCleanup } from "./noCancellableCleanup.ts"
import { noFloatingRunBlocking } from "./noFloatingRunBlocking.ts"
import { noNestedRunBlocking } from "./noNestedRunBlocking.ts"
import { noStaleIsActive } from "./noStaleIsActive.ts"
import { noSwallowedCancellation } from "./noSwallowedCancellation.ts"
import { requireYieldStar } from "./requireYieldStar.ts"

/** Every check, by its rule's name. */
export const checks = {
  "require-yield-star": requireYieldStar,
  "no-stale-is-active": noStaleIsActive,
  "no-swallowed-cancellation": noSwallowedCancellation,
  "no-cancellable-cleanup": noCancellableCleanup,
  "no-floating-run-blocking": noFloatingRunBlocking,
  "no-nested-run-blocking": noNestedRunBlocking,
  "no-async-lambda": noAsyncLambda,
} satisfies Record<string, Check>

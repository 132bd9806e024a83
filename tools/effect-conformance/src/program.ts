import * as fc from "fast-check"

/** Operations on nothing but a small number: a slot, a time or a label. */
export const LEAVES = [
  "log",
  "succeed",
  "sync",
  "fail",
  "failTagged",
  "die",
  "interrupt",
  "yieldNow",
  "sleep",
  "now",
  "join",
  "await",
  "interruptFiber",
  "update",
  "get",
  "offer",
  "take",
  "complete",
  "awaitDeferred",
  "annotateScoped",
  "readReference",
  "readSpan",
  "readFiberId",
  "acquireWrite",
  "releaseWrite",
  "acquireRelease",
] as const

/** Operations around one body. */
export const WRAPPERS = [
  "forkChild",
  "forkNow",
  "forkScoped",
  "forkDetach",
  "scoped",
  "addFinalizer",
  "exit",
  "catch",
  "orDie",
  "timeout",
  "uninterruptible",
  "withPermit",
  "annotate",
  "span",
  "provide",
  "nest",
] as const

/** Operations around two bodies. */
export const PAIRS = ["ensuring", "onInterrupt", "race", "all"] as const

/** One `yield*` of a generator. */
export type Statement =
  | { readonly op: (typeof LEAVES)[number]; readonly n: number }
  | { readonly op: (typeof WRAPPERS)[number]; readonly n: number; readonly body: Body }
  | { readonly op: (typeof PAIRS)[number]; readonly body: Body; readonly other: Body }

/** A generator with no `try`. */
export type Body = readonly Statement[]

/** A body, and when the fiber that runs it is interrupted if it has not ended. */
export interface Program {
  readonly body: Body
  readonly interruptAt: number
}

const ENDINGS: readonly string[] = ["fail", "failTagged", "die", "interrupt"]
const small = fc.integer({ min: 0, max: 2 })
const leaf = fc.record({
  op: fc.oneof(
    ...LEAVES.map((op) => ({
      arbitrary: fc.constant(op),
      weight: ENDINGS.includes(op) ? 1 : op === "sleep" ? 10 : 3,
    })),
  ),
  n: small,
})

function bodyOf(depth: number, minLength: number, maxLength: number): fc.Arbitrary<Body> {
  if (depth === 0) return fc.array(leaf, { minLength, maxLength, size: "max" })
  const body = bodyOf(depth - 1, 0, 5)
  const statement = fc.oneof(
    { arbitrary: leaf, weight: 6 },
    { arbitrary: fc.record({ op: fc.constantFrom(...WRAPPERS), n: small, body }), weight: 4 },
    { arbitrary: fc.record({ op: fc.constantFrom(...PAIRS), body, other: body }), weight: 1 },
  )
  return fc.array(statement, { minLength, maxLength, size: "max" })
}

/** Random programs, which shrink. */
export const programs: fc.Arbitrary<Program> = fc.record({
  body: bodyOf(3, 1, 12),
  interruptAt: fc.constantFrom(1000, 1000, 0, 1, 2, 4),
})

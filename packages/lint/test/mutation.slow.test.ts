import { expect, test } from "vitest"
import { measure } from "../scripts/mutation.ts"

test("99% of the `yield*` in the twins and the apps are reported when deleted, and correct code is left alone", () => {
  const { mutants, untouched } = measure(["examples/tutorial/twins", "examples/tutorial/apps"])
  const unnoticed = mutants.filter(({ byCompiler, byLint }) => !byCompiler && !byLint)
  expect(mutants.length).toBeGreaterThan(250)
  expect(unnoticed.length / mutants.length, JSON.stringify(unnoticed)).toBeLessThanOrEqual(0.01)
  // These twins show on purpose what the rules warn of.
  expect(untouched.map((report) => report.replace(/.*twins.|:\d+/g, ""))).toEqual([
    "02-cancellation/03-non-cancellable.ts korou/no-cancellable-cleanup",
    "02-cancellation/07-cancelling-yourself.ts korou/no-swallowed-cancellation",
  ])
}, 600_000)

import { expect, test } from "vitest"
import { measure } from "../scripts/mutation.ts"

test("99% of the `yield*` in the twins and the apps are reported when deleted, and correct code is left alone", () => {
  const { mutants, untouched } = measure(["packages/examples/twins", "packages/examples/apps"])
  const unnoticed = mutants.filter(({ byCompiler, byLint }) => !byCompiler && !byLint)
  expect(mutants.length).toBeGreaterThan(250)
  expect(unnoticed.length / mutants.length, JSON.stringify(unnoticed)).toBeLessThanOrEqual(0.01)
  // This twin shows what happens to cleanup without `NonCancellable`.
  expect(untouched).toEqual([
    expect.stringMatching(/03-non-cancellable.ts:\d+ korou\/no-cancellable-cleanup$/),
  ])
}, 600_000)

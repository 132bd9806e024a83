import { join } from "node:path"
import { beforeAll, expect, test } from "vitest"
import {
  caseFiles,
  korouLint,
  linkedProject,
  printedReports,
  run,
  testCases,
  typescript7,
} from "./project.ts"

const folder = linkedProject(typescript7, caseFiles)
let compiled, printed

beforeAll(async () => {
  compiled = await run(folder, process.execPath, join(typescript7, "bin/tsc"))
  printed = await korouLint(folder)
  await korouLint(folder, "--fix")
}, 300_000)

test("the compiler finds none of the mistakes", () => {
  expect(compiled).toEqual({ stdout: "", stderr: "", code: 0 })
})

testCases(folder, () => printedReports(printed))

test.each([
  "`isAdmin()` does nothing on its own. Write `yield* isAdmin()`.",
  "`isAdmin()` has not run, so this tests the call and not its result. Write `yield* isAdmin()`.",
  "`isAdmin()` has not run, so this tests the call and not its result. It needs `yield*`, inside a `function*`.",
  "`load()` has not run, so the text or JSON gets the call and not its result.",
  "`load()` is stored and never run.",
  "`load()` is returned without being run",
  "`await` does not run `save()`.",
  "`items.map(…)` collects suspending calls and runs none of them.",
  "This function suspends, but `items.forEach(…)` will not run the call that it returns.",
  "This `catch` turns cancellation into a failure",
  "Write `yield* withContext(NonCancellable, () => save())`.",
])("a message says: %s", (message) => {
  expect(printed.stdout).toContain(message)
})

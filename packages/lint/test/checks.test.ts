import { writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { beforeAll, expect, test } from "vitest"
import { reportsOf, withFixes } from "../src/command/reports.ts"
import { openProject } from "../src/compiler/load.ts"
import { caseFiles, linkedProject, testCases, typescript7 } from "./project.ts"

const folder = linkedProject(typescript7, caseFiles)
const found = []

// One program and one pass of fixes, to stay quick. The slow suites run the command itself.
beforeAll(async () => {
  const project = await openProject(join(folder, "tsconfig.json"))
  try {
    for (const fileName of project.fileNames) {
      const source = project.sourceFile(fileName)
      const reports = reportsOf(project.compiler, source)
      found.push(...reports.map((report) => ({ ...report, file: basename(fileName) })))
      writeFileSync(fileName, withFixes(source.text, reports))
    }
  } finally {
    project.close()
  }
}, 300_000)

testCases(folder, () => found.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`))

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
  "`procedure(…)` only awaits the call that it returns, which does not run it. Return a promise: `runServed(",
  "Write `return yield* awaitPromise(insert())`",
  "so this `catch` does not finish. Write `yield* withContext(NonCancellable, () => save())`",
  "so nothing is undone. Undo first",
  "in place of `launch(block)`.",
  "so the cleanup in `awaitClose` is never reached.",
  "This `catch` turns cancellation into a failure",
  "Write `yield* withContext(NonCancellable, () => save())`.",
])("a message says: %s", (message) => {
  expect(found.map((report) => report.message)).toContainEqual(expect.stringContaining(message))
})

import { execFile } from "node:child_process"
import { globSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { promisify } from "node:util"
import { expect, onTestFinished, test } from "vitest"
import { recordTree } from "../src/trees/record.ts"

const docs = join(import.meta.dirname, "../../../docs")
const picturesIn = (folder) =>
  Object.fromEntries(
    globSync("{marbles,trees}/*", { cwd: folder }).map((file) => [
      file,
      readFileSync(join(folder, file), "utf8"),
    ]),
  )

test("the committed pictures are what `pnpm pictures` draws", { timeout: 300_000 }, async () => {
  const out = mkdtempSync(join(tmpdir(), "korou-pictures-"))
  onTestFinished(() => rmSync(out, { recursive: true }))
  const main = join(import.meta.dirname, "../src/main.ts")
  await promisify(execFile)(process.execPath, ["--conditions=korou-source", main, out])
  expect(picturesIn(join(docs, "pictures"))).toEqual(picturesIn(out))
})

test("the page of marble diagrams shows every one", () => {
  const shown = readFileSync(join(docs, "marbles.md"), "utf8").match(/\w+\.svg/g)
  const drawn = globSync("pictures/marbles/*", { cwd: docs }).map((file) => basename(file))
  expect(shown.toSorted()).toEqual(drawn.toSorted())
})

test("a tree has each job's state at each line that is printed", () => {
  const { jobs, moments } = recordTree(`
    import { async, awaitCancellation, CoroutineName, coroutineScope, launch, runBlocking, yieldNow } from "korou"
    await runBlocking(() => coroutineScope(function* () {
      launch(CoroutineName("waiter"), function* () {
        try { yield* awaitCancellation() } finally { console.log("cleaning") }
      })
      async(function* () { yield* yieldNow(); throw new Error("no") })
      console.log("started", 2)
    })).catch(() => {})`)
  expect(jobs).toEqual([
    { label: "runBlocking", parent: null },
    { label: "coroutineScope", parent: 0 },
    { label: "waiter", parent: 1 },
    { label: "async", parent: 1 },
  ])
  expect(moments).toEqual([
    { printed: ["started 2"], states: ["active", "active", "active", "active"] },
    { printed: ["cleaning"], states: ["active", "cancelling", "cancelling", "failed"] },
    { printed: [], states: ["failed", "failed", "cancelled", "failed"] },
  ])
})

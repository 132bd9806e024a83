import { execFile } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { expect, onTestFinished, test } from "vitest"

test(
  "the reference has each entry point by its import name, and the doc comments",
  { timeout: 300_000 },
  async () => {
    const out = mkdtempSync(join(tmpdir(), "korou-reference-"))
    onTestFinished(() => rmSync(out, { recursive: true }))
    await promisify(execFile)(process.execPath, [join(import.meta.dirname, "../src/main.ts"), out])
    const read = (page) => readFileSync(join(out, page), "utf8").replaceAll("<wbr/>", "")

    for (const entry of ["korou", "korou/test", "korou/node", "korou/react"])
      expect(read("index.html")).toContain(`>${entry}<`)
    expect(read("functions/korou_node.runMain.html")).toContain("SIGTERM")
    expect(read("interfaces/korou.Flow.html")).toContain("flatMapLatest")
  },
)

import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"

const root = join(import.meta.dirname, "../../..")
const page = readFileSync(join(root, "docs/debugging.md"), "utf8")
const examples = [...page.matchAll(/^```ts no-run\n([^]*?)^```\n\n```console\n([^]*?)^```$/gm)].map(
  ([, code, output], index) => ({ code, output, number: index + 1 }),
)

const withoutTimes = (text) => text.replaceAll(/(?<=\[)([\d.]+ m?s|[\d:.]+(?=\]))|(?<=INFO \(#)\d+/g, "")

test("the page has its examples", () => expect(examples).toHaveLength(6))

// On the built package, where the runtime's frames are in other files than in the sources.
test.each(examples)("example $number of docs/debugging.md prints what the page shows", ({ code, output }) => {
  mkdirSync(join(root, ".cache"), { recursive: true })
  const folder = mkdtempSync(join(root, ".cache", "debugging-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, "app.ts"), code)
  for (const flags of [[], ["--enable-source-maps"]]) {
    const { stdout, stderr } = spawnSync(process.execPath, [...flags, "app.ts"], {
      cwd: folder,
      encoding: "utf8",
      env: { KOROU_DEBUG: "1", NO_COLOR: "1" },
    })
    const printed = (stdout + stderr).replaceAll(`file://${folder}/`, "").replaceAll(`${folder}/`, "")
    expect(withoutTimes(printed)).toBe(withoutTimes(output))
  }
})

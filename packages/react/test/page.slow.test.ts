import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"

const root = join(import.meta.dirname, "../../..")

test("the components in docs/react.md type-check", () => {
  const blocks = [...readFileSync(join(root, "docs/react.md"), "utf8").matchAll(/^```tsx\n([^]*?)^```$/gm)]
  // Inside this package, where React is installed.
  const cache = join(import.meta.dirname, "../.cache")
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, "docs-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  blocks.forEach(([, code], index) => writeFileSync(join(folder, `${index}.tsx`), code))
  const compilerOptions = { lib: ["es2024", "esnext.disposable", "dom"], jsx: "react-jsx" }
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions }),
  )
  const { stdout, status } = spawnSync(join(root, "node_modules/.bin/tsc"), ["--project", folder], {
    encoding: "utf8",
  })
  expect({ blocks: blocks.length, stdout, status }).toEqual({ blocks: 2, stdout: "", status: 0 })
})

import { execFile } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { afterAll, describe, expect, test } from "vitest"
import { snippetsOf } from "./snippets.ts"

const root = fileURLToPath(new URL("..", import.meta.url))
const scratch = join(root, ".cache", `docs-${process.pid}`)
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
]
const run = promisify(execFile)

function writeProject(page, snippets) {
  const folder = join(scratch, basename(page, ".md"))
  mkdirSync(folder, { recursive: true })
  for (const { line, code } of snippets) writeFileSync(join(folder, `line-${line}.ts`), code)
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), include: ["*.ts"] }),
  )
  return folder
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

// The recipes import libraries that only tools/recipe-checks has, so its tests run them.
const programs = pages
  .filter((page) => page !== "docs/recipes.md")
  .map((page) => [page, snippetsOf(readFileSync(join(root, page), "utf8"))])
  .filter(([, snippets]) => snippets.length > 0)

describe.each(programs)("%s", (page, snippets) => {
  test("type-checks", async () => {
    const { stdout, code } = await run(join(root, "node_modules/.bin/tsc"), [
      "--project",
      writeProject(page, snippets),
    ]).catch((failure) => failure)
    expect({ stdout, code }).toEqual({ stdout: "", code: undefined })
  })

  test.concurrent.each(snippets.filter(({ tag }) => tag !== "no-run"))("runs line $line", async (snippet) => {
    const file = join(writeProject(page, [snippet]), `line-${snippet.line}.ts`)
    const { stdout } = await run(process.execPath, ["--conditions=korou-source", file], { timeout: 40_000 })
    if (snippet.output !== undefined) expect(stdout).toBe(snippet.output)
  })
})

test("the README's two programs and their output are those of a twin, which Kotlin has run", () => {
  const readme = readFileSync(join(root, "README.md"), "utf8")
  for (const extension of ["kt", "ts", "txt"]) {
    const twin = readFileSync(
      join(root, `examples/tutorial/twins/08-channels/01-rendezvous.${extension}`),
      "utf8",
    )
    expect(readme).toContain(twin.replaceAll(/^(\/\/|#) .*\n/gm, ""))
  }
})

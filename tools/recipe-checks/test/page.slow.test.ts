import { spawnSync } from "node:child_process"
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { recipes, scratch, write } from "./page.ts"

const root = join(import.meta.dirname, "../../..")

test("the recipes type-check", () => {
  for (const [heading, code] of recipes) write(heading, "ts", code)
  const project = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: { experimentalDecorators: true },
  }
  const config = write("tsconfig", "json", JSON.stringify({ ...project, include: [join(scratch, "*.ts")] }))
  const tsc = spawnSync(join(root, "node_modules/.bin/tsc"), ["--project", config], { encoding: "utf8" })
  expect({ stdout: tsc.stdout, status: tsc.status }).toEqual({ stdout: "", status: 0 })
})

test("every recipe is imported by a test", () => {
  const tests = readdirSync(import.meta.dirname).map((name) =>
    readFileSync(join(import.meta.dirname, name), "utf8"),
  )
  const imported = [...tests.join("").matchAll(/importRecipe\(\s*"([^"]+)"/g)].map((match) => match[1])
  expect(new Set(imported)).toEqual(new Set(recipes.keys()))
})

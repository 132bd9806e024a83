import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { transformSync } from "esbuild"
import { afterAll } from "vitest"
import { snippetsOf } from "../../../test/snippets.ts"

const cache = fileURLToPath(new URL("../.cache", import.meta.url))
mkdirSync(cache, { recursive: true })

/** A folder for this test file, from which the recipes' libraries resolve. */
export const scratch = mkdtempSync(join(cache, "page-"))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** The code of each recipe, by its heading: those in the manual, and the released ones that it has since changed. */
export const recipes = new Map(
  ["../../../docs/recipes.md", "released.md"]
    .flatMap((page) =>
      readFileSync(new URL(page, import.meta.url), "utf8")
        .split(/^## /m)
        .slice(1),
    )
    .map((section) => [
      section.slice(0, section.indexOf("\n")),
      snippetsOf(section)
        .map(({ code }) => code)
        .join(""),
    ]),
)

/** Writes `code` to the scratch folder, and returns the file's path. */
export function write(heading, extension, code) {
  const file = join(scratch, `${heading.replaceAll(/\W/g, "-")}.${extension}`)
  writeFileSync(file, code)
  return file
}

/** Imports the recipe under `heading`. */
export function importRecipe(heading) {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
  return import(write(heading, "js", transformSync(recipes.get(heading), { loader: "ts", tsconfigRaw }).code))
}

/** Runs a suspending call and returns what it threw. */
export function* thrownBy(call) {
  try {
    yield* call
  } catch (error) {
    return error
  }
  throw new Error("Expected the call to throw")
}

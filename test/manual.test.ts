import { existsSync, globSync, readFileSync } from "node:fs"
import { posix } from "node:path"
import { expect, test } from "vitest"
import { manifestOf, root } from "../scripts/workspace.mjs"
import { linksOf } from "./snippets.ts"

const shipped = [...manifestOf(root).files, "README.md", "LICENSE"]
const ships = (file) => shipped.some((entry) => `${file}/`.startsWith(`${entry}/`))
const pages = globSync(["*.md", "{docs,examples}/**/*.md"], { cwd: root, exclude: ["**/node_modules"] })

test.each(pages.filter(ships))("%s links only to files that are in the package", (page) => {
  const targets = linksOf(readFileSync(posix.join(root, page), "utf8")).map((link) =>
    posix.join(posix.dirname(page), link),
  )
  expect(targets.filter((file) => !ships(file) || !existsSync(posix.join(root, file)))).toEqual([])
})

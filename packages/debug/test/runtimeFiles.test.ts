import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { runtimeFilesBeside } from "../src/internal/runtimeFiles.ts"

const read = (name) => JSON.parse(readFileSync(join(import.meta.dirname, "../../..", name), "utf8"))

test("every package that is built in, and every entry point, counts as the runtime", () => {
  const sources = readdirSync(join(import.meta.dirname, "../..")).map((name) => `packages/${name}/src`)
  const entries = Object.values(read("package.json").exports).flatMap(
    (entry) => entry.default?.slice(2) ?? [],
  )
  const isRuntime = runtimeFilesBeside("/korou/dist/korou-AB12.js:1:1")
  const files = [...sources.map((folder) => `${folder}/a.ts`), ...entries]
  expect(files.filter((file) => !isRuntime(`/korou/${file}:1:1`))).toEqual([])
})

test.each([
  ["/app/node_modules/korou/dist/korou-AB12.js:1:1", "/app/dist/index.js:1:1"],
  ["/korou/packages/debug/src/internal/stacks.ts:1:1", "/korou/examples/tutorial/src/tour.ts:1:1"],
  ["/app/dist/bundle.js:1:1", "/app/dist/bundle.js:2:1"],
  ["http://localhost/node_modules/.vite/deps/korou.js?v=1:1:1", "http://localhost/src/deps/main.ts:1:1"],
])("beside %s, %s is the user's", (here, location) => {
  expect(runtimeFilesBeside(here)(location)).toBe(false)
})

import { expect, inject, test } from "vitest"
import { run } from "./commands.ts"

const { tools } = inject("installed")

test.each([
  ["svelte", { text: "10", seen: [-1, -5], subscribers: 0 }],
  ["vue", { seen: [2, 4, 6], count: 3, subscribers: 0, isCancelled: true }],
])("a view model and its states work in %s", { timeout: 300_000 }, async (name, expected) => {
  expect(JSON.parse(await run(process.execPath, ["frameworks.js", name], tools))).toEqual(expected)
})

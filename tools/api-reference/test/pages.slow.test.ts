import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { readReference } from "../src/pages.ts"

const { pages, links } = readReference()

function sectionOf(name) {
  const [page, id] = links.get(name).split("#")
  return pages
    .get(page)
    .split(/^## /m)
    .find((section) => section.split("\n")[0].endsWith(`{#${id}}`))
}

test.each(["index", "test", "node", "patterns", "debug", "react", "cluster"])(
  "every export of %s has an entry",
  (entry) => {
    const names = readFileSync(new URL(`../../../api/${entry}.txt`, import.meta.url), "utf8").match(
      /(?<=^(value|type) )\w+/gm,
    )
    expect(names.length).toBeGreaterThan(3)
    expect([...new Set(names)].filter((name) => !links.has(name))).toEqual([])
  },
)

test.each([
  ["launch", "function launch(block: "],
  ["Channel", "  capacity?: number,\n  onBufferOverflow?: BufferOverflow,"],
  ["Channel", "### Channel.CONFLATED"],
  ["Job", "function Job(parent?: Job | null): CompletableJob"],
  ["Mutex", "function Mutex("],
  ["CoroutineScope", "launch(block: "],
  ["SharingStarted", "WhileSubscribed(options: WhileSubscribedOptions)"],
  ["CancellationException", "new CancellationException(message?: string, cause?: unknown)"],
  ["runMain", 'from "korou/node"'],
  ["runMain", "SIGTERM"],
  ["Flow.debounce", "pictures/marbles/debounce.svg"],
])("%s shows %j", (name, text) => {
  expect(sectionOf(name)).toContain(text)
})

test("a duration is not called Input", () => {
  expect(sectionOf("delay")).toContain("DurationInput")
  expect([...pages].filter(([, markdown]) => /\bInput\b/.test(markdown)).map(([page]) => page)).toEqual([])
})

test("entries are grouped by concept, and an inherited member is described once", () => {
  expect(
    ["launch", "Mutex", "Flow.map", "Flow.toList", "Flow.shareIn"].map((name) => links.get(name)),
  ).toEqual([
    "coroutines-and-scopes.md#launch",
    "locks.md#Mutex",
    "flow-operators.md#Flow.map",
    "collecting-flows.md#Flow.toList",
    "hot-flows.md#Flow.shareIn",
  ])
  expect(sectionOf("StateFlow")).not.toContain("debounce")
})

import type { Case } from "../harness/model.ts"
import { faster } from "../harness/targets.ts"
import { SUBSCRIBERS } from "../work/shared.ts"
import { ALL_KOTLIN, KOTLIN, sumBelow } from "./common.ts"

/** Cold and hot flows. */
export const flows: Omit<Case, "group">[] = [
  {
    name: "map-filter",
    title: "Map and filter a loop of emits",
    work: "a loop emits N elements through `map` and `filter`",
    size: 1_000_000,
    peers: ["rxjs", "effect", "generators", ...KOTLIN],
    expected: (n) => 6 * sumBelow(Math.ceil(n / 2)),
    targets: [faster("rxjs", 1.3), faster("generators", 10)],
  },
  {
    name: "array-flow",
    title: "Map and filter an array",
    work: "an array of N elements passes through `map` and `filter`; making the array is not timed",
    size: 1_000_000,
    peers: ["rxjs", "effect"],
    expected: (n) => 6 * sumBelow(Math.ceil(n / 2)),
    targets: [faster("effect")],
  },
  {
    name: "suspending-map",
    title: "Map through a promise",
    work: "N elements pass through a `map` that awaits a promise",
    size: 100_000,
    peers: ["rxjs", "effect", "generators", ...ALL_KOTLIN],
    smaller: { rxjs: 10_000, "kotlin-js": 10_000 },
    expected: sumBelow,
    targets: [faster("effect")],
  },
  ...(
    [
      ["async-generator", "an async generator"],
      ["node-stream", "a Node stream"],
      ["web-stream", "a web stream"],
    ] as const
  ).map(([name, source]): Omit<Case, "group"> => ({
    name,
    title: `Read ${source}`,
    work: `sum the N elements of ${source}, with \`asFlow\` or \`for await\``,
    size: 100_000,
    peers: ["promises"],
    expected: sumBelow,
    targets: [faster("promises", 0.5)],
  })),
  {
    name: "flat-map-merge",
    title: "Merge many flows",
    work: "merge N flows, 16 at a time; each awaits a promise before each of its 10 elements",
    size: 5_000,
    peers: ["rxjs", "effect", ...KOTLIN],
    smaller: { "kotlin-js": 500 },
    expected: (n) => n * sumBelow(10),
    targets: [faster("effect", 2), faster("rxjs", 0.5)],
  },
  {
    name: "combine",
    title: "Combine the latest of two flows",
    work: "combine the latest of two flows, which await a promise before each of their N elements",
    size: 20_000,
    peers: ["rxjs", "effect", ...KOTLIN],
    smaller: { "kotlin-js": 2_000 },
    expected: (n) => 2 * (n - 1),
    targets: [faster("effect"), faster("rxjs", 0.5)],
  },
  {
    name: "state",
    title: "Update an observed state",
    work: "update a state N times, with a subscriber that sees every value",
    size: 100_000,
    peers: ["rxjs", "effect", ...ALL_KOTLIN],
    smaller: { "kotlin-js": 5_000 },
    expected: (n) => sumBelow(n + 1),
    targets: [faster("effect"), faster("rxjs", 0.5)],
  },
  {
    name: "broadcast",
    title: "Broadcast to many subscribers",
    work: "send N events to each of 1,000 subscribers, over a buffer of 64",
    size: 250,
    peers: ["rxjs", "effect", ...KOTLIN],
    expected: (n) => SUBSCRIBERS * sumBelow(n),
    targets: [faster("effect", 2)],
  },
]

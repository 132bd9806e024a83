import type { Case } from "./harness/model.ts"
import { faster, scales, under, within } from "./harness/targets.ts"
import { STEADY_YIELDS_EACH, SUBSCRIBERS, YIELDS_EACH } from "./work/shared.ts"

const KOTLIN = ["kotlin-jvm", "kotlin-js", "kotlin-js-tuned"] as const

const count = (n: number): number => n
/** 0 + 1 + ... + (n - 1) */
const sumBelow = (n: number): number => (n * (n - 1)) / 2

const coroutines: Omit<Case, "group">[] = [
  {
    name: "launch",
    work: "launch N coroutines that each delay for 10 ms, with the block written inline",
    size: 100_000,
    longer: 5,
    peers: ["effect", "promises", "effection", ...KOTLIN],
    smaller: { effection: 2_000, "kotlin-js": 10_000 },
    expected: count,
    targets: [faster("effect", 1.5), within("effect", 1, "peak memory"), within("promises", 1.3)],
  },
  {
    name: "shared-block",
    work: "the same, with one function shared by all",
    size: 100_000,
    longer: 4,
    peers: ["effect", "promises"],
    expected: count,
    targets: [faster("effect")],
  },
  {
    name: "async",
    work: "start N coroutines that each return a value, and await them all",
    size: 100_000,
    longer: 3,
    peers: ["effect", "promises", "effection", ...KOTLIN],
    smaller: { effection: 2_000, "kotlin-js": 10_000 },
    expected: sumBelow,
    targets: [faster("effect"), within("effect", 1, "peak memory")],
  },
  {
    name: "cancel",
    work: "cancel N sleeping coroutines, each with a `finally`; starting them is not timed",
    size: 100_000,
    peers: ["effect", "promises", "effection", ...KOTLIN],
    smaller: { effection: 5_000, "kotlin-js": 5_000 },
    expected: count,
    targets: [faster("effect", 2), faster("effection", 10)],
  },
  {
    name: "heap",
    work: "heap per coroutine, after a full collection, while N of them sleep",
    size: 20_000,
    unit: "bytes",
    runs: 3,
    peers: ["effect", "promises", ...KOTLIN],
    expected: count,
    targets: [within("effect", 1, "heap"), under("under 1,500 bytes", 1500, "bytes")],
  },
  {
    name: "million",
    work: "`launch` again, with N coroutines and with a tenth as many",
    size: 1_000_000,
    scales: true,
    runs: 3,
    peers: [],
    expected: count,
    targets: [scales(12, "time"), scales(11, "added memory")],
  },
  {
    name: "timeout",
    work: "100 coroutines make N calls under a timeout; each call yields once and finishes in time",
    size: 1_000_000,
    peers: ["effect", ...KOTLIN],
    smaller: { effect: 50_000, "kotlin-js": 10_000 },
    expected: count,
    targets: [faster("effect", 3)],
  },
  {
    name: "yield",
    work: "100 coroutines yield N times in all",
    size: 1_000_000,
    peers: ["effect", "promises", ...KOTLIN],
    smaller: { effect: 200_000, "kotlin-js": 10_000 },
    expected: count,
    targets: [faster("effect", 8)],
  },
  {
    name: "loop-delay",
    work: `the 99th percentile of a 1 ms timer's lateness, while N coroutines each yield ${YIELDS_EACH} times`,
    size: 100_000,
    runs: 3,
    peers: ["effect"],
    expected: (n) => n * YIELDS_EACH,
    targets: [under("p99 under 10 ms", 10, "ms")],
  },
  {
    name: "steady-delay",
    work: `the same, while each yields ${STEADY_YIELDS_EACH} times, which gives the timer hundreds of samples`,
    size: 100_000,
    runs: 3,
    peers: [],
    expected: (n) => n * STEADY_YIELDS_EACH,
    targets: [under("p99 under 10 ms", 10, "ms")],
  },
  {
    name: "import",
    work: "import `korou`, or `effect/Effect`, in a new process",
    size: 1,
    fixedSize: true,
    runs: 5,
    peers: ["effect"],
    expected: count,
    targets: [within("effect", 1.3)],
  },
  {
    name: "debug",
    work: "`launch` again, with debug mode off and on",
    size: 10_000,
    peers: ["debug"],
    expected: count,
    targets: [],
  },
]

const channels: Omit<Case, "group">[] = [
  {
    name: "ping-pong",
    work: "two coroutines make N round trips over two channels",
    size: 200_000,
    peers: ["effect", "effection", ...KOTLIN],
    smaller: { effect: 20_000, effection: 20_000, "kotlin-js": 5_000 },
    expected: count,
    targets: [faster("effect", 30), faster("effection")],
  },
  {
    name: "pipeline",
    work: "N elements pass from a producer through two stages to a consumer, over buffers of 64",
    size: 50_000,
    peers: ["effect", "effection", ...KOTLIN],
    expected: (n) => 2 * (sumBelow(n) + n),
    targets: [faster("effect"), faster("effection")],
  },
  {
    name: "fan",
    work: "N elements fan out to 8 workers and in to one consumer, over buffers of 64",
    size: 50_000,
    peers: ["effect", "effection", ...KOTLIN],
    expected: (n) => 2 * sumBelow(n),
    targets: [faster("effect"), faster("effection")],
  },
  {
    name: "select",
    work: "take N elements from whichever of two channels has one, over buffers of 64",
    size: 30_000,
    peers: ["effect", ...KOTLIN],
    expected: sumBelow,
    targets: [faster("effect")],
  },
  {
    name: "mutex",
    work: "100 coroutines take one lock N times in all, and yield while they hold it",
    size: 20_000,
    peers: ["effect", "effection", ...KOTLIN],
    smaller: { "kotlin-js": 5_000 },
    expected: count,
    targets: [faster("effect"), faster("effection")],
  },
]

const flows: Omit<Case, "group">[] = [
  {
    name: "map-filter",
    work: "a loop emits N elements through `map` and `filter`",
    size: 1_000_000,
    peers: ["rxjs", "effect", "generators", ...KOTLIN],
    expected: (n) => 6 * sumBelow(Math.ceil(n / 2)),
    targets: [faster("rxjs", 1.3), faster("effect", 2), faster("generators", 10)],
  },
  {
    name: "suspending-map",
    work: "N elements pass through a `map` that awaits a promise",
    size: 100_000,
    peers: ["rxjs", "effect", "generators", ...KOTLIN],
    smaller: { rxjs: 10_000, "kotlin-js": 10_000 },
    expected: sumBelow,
    targets: [faster("effect")],
  },
  {
    name: "flat-map-merge",
    work: "merge N flows, 16 at a time; each awaits a promise before each of its 10 elements",
    size: 5_000,
    peers: ["rxjs", "effect", ...KOTLIN],
    smaller: { "kotlin-js": 500 },
    expected: (n) => n * sumBelow(10),
    targets: [faster("effect", 2)],
  },
  {
    name: "combine",
    work: "combine the latest of two flows, which await a promise before each of their N elements",
    size: 20_000,
    peers: ["rxjs", "effect", ...KOTLIN],
    smaller: { "kotlin-js": 2_000 },
    expected: (n) => 2 * (n - 1),
    targets: [faster("effect")],
  },
  {
    name: "state",
    work: "update a state N times, with a subscriber that sees every value",
    size: 100_000,
    peers: ["rxjs", "effect", ...KOTLIN],
    smaller: { "kotlin-js": 5_000 },
    expected: (n) => sumBelow(n + 1),
    targets: [faster("effect")],
  },
  {
    name: "broadcast",
    work: "send N events to each of 1,000 subscribers, over a buffer of 64",
    size: 250,
    peers: ["rxjs", "effect", ...KOTLIN],
    expected: (n) => SUBSCRIBERS * sumBelow(n),
    targets: [faster("effect", 2)],
  },
]

const node: Omit<Case, "group">[] = [
  {
    name: "http",
    work: "one server takes five rounds of N requests on loopback; a fifth are aborted midway",
    size: 20_000,
    runs: 5,
    peers: ["promises"],
    expected: count,
    targets: [
      faster("promises", 0.9),
      under("no job left alive", 1, "", ({ notes }) => Math.max(...notes.map((note) => note.live!))),
      under(
        "heap grows under 1 MB from the first round to the last",
        1e6,
        "bytes",
        ({ notes }) => notes.at(-1)!.heap! - notes[0]!.heap!,
      ),
    ],
  },
  {
    name: "workers",
    work: "N CPU-bound tasks on a warm pool with a thread per core",
    size: 32,
    runs: 3,
    peers: ["piscina", "serial"],
    // There are 17,984 primes below 200,000.
    expected: (n) => n * 17_984,
    targets: [faster("piscina", 0.95)],
  },
]

/** Every case, in the order of the report. */
export const cases: readonly Case[] = Object.entries({ coroutines, channels, flows, node }).flatMap(
  ([group, members]) => members.map((member) => ({ ...member, group: group as Case["group"] })),
)

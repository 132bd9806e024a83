import type { Case } from "../harness/model.ts"
import { faster } from "../harness/targets.ts"
import { ALL_KOTLIN, count, KOTLIN, sumBelow } from "./common.ts"

/** Channels, `select` and locks. */
export const channels: Omit<Case, "group">[] = [
  {
    name: "ping-pong",
    title: "Round trips over two channels",
    work: "two coroutines make N round trips over two channels",
    size: 200_000,
    peers: ["effect", "effection", ...ALL_KOTLIN],
    smaller: { effect: 20_000, effection: 20_000, "kotlin-js": 5_000, "kotlin-js-tuned": 20_000 },
    expected: count,
    targets: [faster("effect", 30), faster("effection")],
  },
  {
    name: "pipeline",
    title: "A pipeline of buffered channels",
    work: "N elements pass from a producer through two stages to a consumer, over buffers of 64",
    size: 20_000,
    peers: ["effect", "effection", ...KOTLIN],
    expected: (n) => 2 * (sumBelow(n) + n),
    targets: [faster("effect"), faster("effection")],
  },
  {
    name: "fan",
    title: "Fan out to workers and back in",
    work: "N elements fan out to 8 workers and in to one consumer, over buffers of 64",
    size: 20_000,
    peers: ["effect", "effection", ...KOTLIN],
    expected: (n) => 2 * sumBelow(n),
    targets: [faster("effect"), faster("effection")],
  },
  {
    name: "select",
    title: "Select from two channels",
    work: "take N elements from whichever of two channels has one, over buffers of 64",
    size: 30_000,
    peers: ["effect", ...KOTLIN],
    expected: sumBelow,
    targets: [faster("effect")],
  },
  {
    name: "mutex",
    title: "Contend for a mutex",
    work: "100 coroutines take one lock N times in all, and yield while they hold it",
    size: 20_000,
    peers: ["effect", "effection", ...ALL_KOTLIN],
    smaller: { "kotlin-js": 5_000 },
    expected: count,
    targets: [faster("effect"), faster("effection")],
  },
]

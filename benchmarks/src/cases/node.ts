import type { Case } from "../harness/model.ts"
import { faster, lead, under } from "../harness/targets.ts"
import { count } from "./common.ts"

/** Servers and worker threads. */
export const node: Omit<Case, "group">[] = [
  {
    name: "http",
    title: "Serve HTTP, with aborted requests",
    work: "one server takes five bursts of N requests on loopback; a fifth are aborted midway",
    size: 8_000,
    runs: 5,
    peers: ["promises", "traced"],
    expected: count,
    targets: [
      faster("promises", 0.97),
      {
        goal: "recording a trace takes at most 1.5× the time",
        unit: "×",
        figure: (measurements) => lead(measurements, "traced"),
        isMet: (figure) => figure <= 1.5,
      },
      under("no job left alive", 1, "", ({ notes }) => Math.max(...notes.map((note) => note.live!))),
      under(
        "heap grows under 1 MB from the first burst to the last",
        1e6,
        "bytes",
        ({ notes }) => notes.at(-1)!.heap! - notes[0]!.heap!,
      ),
    ],
  },
  {
    name: "workers",
    title: "CPU tasks on a worker pool",
    work: "N CPU-bound tasks on a warm pool with a thread per core",
    size: 32,
    runs: 3,
    peers: ["piscina", "serial"],
    // There are 17,984 primes below 200,000.
    expected: (n) => n * 17_984,
    targets: [faster("piscina", 0.95)],
  },
  {
    name: "transfer",
    title: "Move a buffer through a worker pool",
    work: "move a 64 MB buffer to a warm thread and back, N times in turn",
    size: 50,
    peers: ["piscina"],
    expected: count,
    targets: [faster("piscina", 0.95)],
  },
]

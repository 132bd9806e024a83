/** Everything that can run a case, and what the tables call it. */
export const PEER_LABELS = {
  korou: "Korou",
  debug: "debug mode",
  traced: "traced",
  effect: "Effect",
  effection: "Effection",
  rxjs: "RxJS",
  promises: "async/await",
  controllers: "a controller per call",
  signals: "AbortSignal.any",
  generators: "async generators",
  piscina: "Piscina",
  serial: "one thread",
  "kotlin-jvm": "Kotlin/JVM",
  "kotlin-js": "Kotlin/JS, default dispatcher",
  "kotlin-js-tuned": "Kotlin/JS",
} as const

/** The name of a peer on the command line and in the JSON. */
export type Peer = keyof typeof PEER_LABELS

/** Whether `peer` needs Java and Maven. */
export function isKotlin(peer: Peer): boolean {
  return peer.startsWith("kotlin-")
}

/** The peers of a whole run. Kotlin/JS's default dispatcher mostly waits for timers, so the tuned one stands for it. */
export const PUBLISHED_PEERS: readonly Peer[] = (Object.keys(PEER_LABELS) as Peer[]).filter(
  (peer) => peer !== "kotlin-js",
)

/** The fewest rounds that published figures come from. */
export const PUBLISHED_ROUNDS = 5

/** One piece of work, which each peer does in `work/<group>/<peer>.ts`. In every case, less is better. */
export interface Case {
  /** Its name on the command line. */
  readonly name: string
  /** Its name in the chart and the summary, for a reader who has not seen `work`. */
  readonly title: string
  readonly group: "requests" | "coroutines" | "channels" | "flows" | "node"
  /** What one run does, with N for the size. */
  readonly work: string
  readonly size: number
  /** The default is "ms". */
  readonly unit?: "ms" | "bytes"
  /** The peers beside Korou. */
  readonly peers: readonly Peer[]
  /** Default sizes for the peers that are too slow for `size`. */
  readonly smaller?: Partial<Record<Peer, number>>
  /** The work has no size, so `--size` leaves it alone. */
  readonly fixedSize?: true
  /** Korou also runs at a tenth of the size, to show how it scales. */
  readonly scales?: true
  /** A fixed number of runs after a warm-up at a tenth of the size, for work that takes seconds. */
  readonly runs?: number
  /** How many times longer to warm up and measure at full size, for work whose first runs grow the heap. */
  readonly longer?: number
  /** The summary has a row for its peak memory too. */
  readonly showsMemory?: true
  /** Each process makes a single run, with no warm-up. */
  readonly cold?: true
  /** What a run of this size must return. */
  expected(size: number): number
  readonly targets: readonly Target[]
}

/** A goal for one case. */
export interface Target {
  readonly goal: string
  readonly unit: "×" | "ms" | "bytes" | ""
  /** One round's figure for the goal, or undefined if what it needs was not measured. */
  figure(measurements: readonly Measurement[]): number | undefined
  isMet(figure: number): boolean
}

/** What a process prints for each run, as a line of JSON. */
export interface Run {
  readonly size: number
  readonly warmUp: boolean
  /** The measured figure, in the case's unit. */
  readonly value: number
  /** What the work computed, to be checked. */
  readonly result: number
  /** The process's peak resident bytes after the run, where the system tells. */
  readonly peakAfter: number | null
  readonly notes?: Readonly<Record<string, number>>
}

/** The figures of a peer that finished. */
export interface Summary {
  readonly status: "ok"
  /** How many runs were measured. */
  readonly runs: number
  readonly median: number
  /** Half the distance between the quartiles, as a fraction of the median. */
  readonly spread: number
  /** Peak resident bytes by the end of the first full-size run. */
  readonly peakMemory: number | null
  /** Other figures that the work noted, one entry per run. */
  readonly notes: readonly Readonly<Record<string, number>>[]
}

/** How one process ended. */
export type Outcome =
  | Summary
  | { readonly status: "timeout"; readonly seconds: number }
  | { readonly status: "failed"; readonly error: string }

/** One peer's outcome at one size. */
export type Measurement = { readonly peer: Peer; readonly size: number } & Outcome

/** A case with all that was measured for it. */
export interface CaseResult {
  readonly case: Case
  /** Every round has the same peers and sizes, in the same order. Ratios are only ever taken within one. */
  readonly rounds: readonly (readonly Measurement[])[]
}

/** Lets the work narrow what is timed, or report something other than time. */
export interface Meter {
  /** Restarts the clock, leaving out the set-up. */
  start(): void
  /** Stops the clock, leaving out the clean-up. */
  stop(): void
  /** Reports `value` in place of the time. */
  report(value: number): void
  /** Records a further figure for the case's targets. */
  note(name: string, value: number): void
}

/** One peer's way of doing each case of a group. A run returns what it computed. */
export type Workloads = Record<string, (size: number, meter: Meter) => Promise<number>>

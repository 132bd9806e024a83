/** Everything that can run a case, and what the tables call it. */
export const PEER_LABELS = {
  korou: "Korou",
  debug: "Korou, debug on",
  traced: "Korou, recording a trace",
  effect: "Effect",
  effection: "Effection",
  rxjs: "RxJS",
  promises: "async/await",
  generators: "async generators",
  piscina: "Piscina",
  serial: "one thread",
  "kotlin-jvm": "Kotlin/JVM",
  "kotlin-js": "Kotlin/JS",
  "kotlin-js-tuned": "Kotlin/JS, tuned",
} as const

/** The name of a peer on the command line and in the JSON. */
export type Peer = keyof typeof PEER_LABELS

/** Whether `peer` runs only under `--kotlin`. */
export function isKotlin(peer: Peer): boolean {
  return peer.startsWith("kotlin-")
}

/** One piece of work, which each peer does in `work/<group>/<peer>.ts`. In every case, less is better. */
export interface Case {
  /** Its name on the command line. */
  readonly name: string
  /** Its name in the chart and the summary, for a reader who has not seen `work`. */
  readonly title: string
  readonly group: "coroutines" | "channels" | "flows" | "node"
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
  /** A single run, with no warm-up, in each of this many processes. */
  readonly coldProcesses?: number
  /** The goal beside Kotlin/JVM: at most this many times its figure. The default is 2. */
  readonly withinJvm?: number
  /** What a run of this size must return. */
  expected(size: number): number
  readonly targets: readonly Target[]
}

/** A goal for one case. */
export interface Target {
  readonly goal: string
  readonly unit: "×" | "ms" | "bytes" | ""
  /** The figure that the goal is about, or undefined if what it needs was not measured. */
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
  /** The process's peak resident bytes before and after the run, where the system tells. */
  readonly peakBefore: number | null
  readonly peakAfter: number | null
  readonly notes?: Readonly<Record<string, number>>
}

/** The figures of a peer that finished. */
export interface Summary {
  readonly status: "ok"
  readonly samples: readonly number[]
  readonly median: number
  /** Half the distance between the quartiles, as a fraction of the median. */
  readonly spread: number
  /** Peak resident bytes by the end of the first full-size run, and how many of them that work added. */
  readonly peakMemory: number | null
  readonly addedMemory: number | null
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
  readonly measurements: readonly Measurement[]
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

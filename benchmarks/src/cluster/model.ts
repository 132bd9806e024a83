/** One library's side of the benchmark: a counter for each id. */
export interface Counters {
  /**
   * Runs a caller for each list of ids at once. Each adds 1 to its counters in turn, `laps` times over,
   * and tells `check` every result.
   */
  drive(
    callers: ReadonlyArray<readonly string[]>,
    laps: number,
    check: (id: string, count: number) => void,
  ): Promise<void>
}

/** Joins the cluster at `database`, and with a `port` hosts counters. `onStart` is told of each that starts here. */
export type Join = (database: string, port: number | undefined, onStart: () => void) => Promise<Counters>

export const PEERS = ["korou", "effect"] as const
export type Peer = (typeof PEERS)[number]

/** What the benchmark asks of one of its processes. */
export type Command =
  | { readonly type: "drive"; readonly prefix: string; readonly entities: number; readonly laps: number }
  | { readonly type: "inspect"; readonly collectGarbage: boolean }

/** What a process answers, after any command. */
export interface Reading {
  /** How long the command took. */
  readonly millis: number
  /** How many results of a `drive` were not one more than that counter's last. */
  readonly wrong: number
  readonly cpuMicros: number
  readonly heapBytes: number
  readonly entitiesStarted: number
}

export const CALLERS = 50

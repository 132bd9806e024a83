import { CancellationException, delay, type Flow, flow, type Suspend } from "korou"
import { runTest } from "korou/test"

/** How a flow or a call ended. */
export type Ending = "completed" | "failed" | "cancelled"

/** One collection of a flow, or one call of `load`, in virtual milliseconds. */
export interface Lane {
  readonly name: string
  readonly kind: "source" | "inner" | "call" | "result"
  readonly start: number
  readonly elements: Array<{ readonly time: number; readonly value: string }>
  end?: { readonly time: number; readonly how: Ending }
}

/** What a diagram's expression is written with. Each of them records a lane. */
export interface Props {
  readonly source: Flow<string>
  readonly other: Flow<string>
  /** Emits two elements, 150 ms apart. */
  readonly pages: (value: string) => Flow<string>
  /** Returns the capital letter after 250 ms, or after 450 ms for "a" if `slowFirst` is set. */
  readonly load: (value: string) => Suspend<string>
}

/** A timetable such as `"100:a 300:b 400:|"` ends in `|` to complete, or in `!` to fail. */
export interface Marbles {
  readonly source: string
  readonly other?: string
  readonly slowFirst?: boolean
  /** Its source text is the diagram's caption. */
  readonly apply: (props: Props) => Flow<unknown>
}

/** Keeps the gaps of `timetable`, so a collector that holds it up delays the rest. */
function scripted(timetable: string): Flow<string> {
  return flow<string>(function* ({ emit }) {
    let previous = 0
    for (const step of timetable.split(" ")) {
      const [time, value = ""] = step.split(":")
      yield* delay(Number(time) - previous)
      previous = Number(time)
      if (value === "!") throw new Error("failed")
      if (value !== "|") yield* emit(value)
    }
  })
}

function endingOf(cause: unknown, kind: Lane["kind"]): Ending {
  if (cause === null) return "completed"
  // Nothing cancels the result's collector, so a cancellation that reaches it is a timeout.
  return cause instanceof CancellationException && kind !== "result" ? "cancelled" : "failed"
}

/** Runs the expression under `runTest`, and returns what each flow in it did. */
export async function recordMarbles({ source, other = "0:|", slowFirst, apply }: Marbles): Promise<Lane[]> {
  const lanes: Lane[] = []
  await runTest(function* (scope) {
    const watched = <T>(name: string, kind: Lane["kind"], upstream: Flow<T>): Flow<T> =>
      flow<T>(function* ({ emitAll }) {
        const lane: Lane = { name, kind, start: scope.currentTime, elements: [] }
        lanes.push(lane)
        yield* emitAll(
          upstream
            .onEach((value) => lane.elements.push({ time: scope.currentTime, value: String(value) }))
            .onCompletion(
              (cause) => void (lane.end = { time: scope.currentTime, how: endingOf(cause, kind) }),
            ),
        )
      })
    const result = apply({
      source: watched("source", "source", scripted(source)),
      other: watched("other", "source", scripted(other)),
      pages: (value) => watched(`pages(${value})`, "inner", scripted(`150:${value}1 300:${value}2`)),
      *load(value) {
        yield* watched(
          `load(${value})`,
          "call",
          scripted(slowFirst && value === "a" ? "450:|" : "250:|"),
        ).collect()
        return value.toUpperCase()
      },
    })
    yield* watched("result", "result", result)
      .catch(() => {})
      .collect()
  })
  const rank = ({ name, kind }: Lane): number =>
    name === "source" ? 0 : kind === "source" ? 1 : kind === "result" ? 3 : 2
  return lanes.toSorted((first, second) => rank(first) - rank(second))
}

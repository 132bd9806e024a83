import type { Workloads } from "../../harness/model.ts"
import { load } from "../shared.ts"
import { numbers, sumOf } from "./sources.ts"

async function* map(
  source: AsyncIterable<number>,
  f: (x: number) => number | Promise<number>,
): AsyncGenerator<number> {
  // An async generator awaits what it yields.
  for await (const value of source) yield f(value)
}

async function* filter(source: AsyncIterable<number>, keep: (x: number) => boolean): AsyncGenerator<number> {
  for await (const value of source) if (keep(value)) yield value
}

export const workloads: Workloads = {
  "map-filter": (n) =>
    sumOf(
      filter(
        map(numbers(n), (x) => x * 3),
        (x) => x % 2 === 0,
      ),
    ),

  "suspending-map": (n) => sumOf(map(numbers(n), load)),
}

import { availableParallelism } from "node:os"
import { Piscina } from "piscina"
import type { Workloads } from "../../harness/model.ts"
import { sum } from "../shared.ts"
import { LIMIT } from "./tasks.ts"

const threads = availableParallelism()
const pool = new Piscina<number, number>({
  filename: new URL("tasks.ts", import.meta.url).href,
  name: "countPrimes",
  minThreads: threads,
  maxThreads: threads,
})

export const workloads: Workloads = {
  workers: async (n) => sum(await Promise.all(Array.from({ length: n }, () => pool.run(LIMIT)))),
}

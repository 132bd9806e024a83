import type { Workloads } from "../../harness/model.ts"
import { sum } from "../shared.ts"
import { countPrimes, LIMIT } from "./tasks.ts"

export const workloads: Workloads = {
  workers: async (n) => sum(Array.from({ length: n }, () => countPrimes(LIMIT))),
}

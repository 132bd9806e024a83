import { availableParallelism } from "node:os"
import { Piscina } from "piscina"
import type { Workloads } from "../../harness/model.ts"
import { sum } from "../shared.ts"
import { newFrame } from "./frame.ts"
import { LIMIT } from "./tasks.ts"

const threads = availableParallelism()
const pool = new Piscina<number, number>({
  filename: new URL("tasks.ts", import.meta.url).href,
  name: "countPrimes",
  minThreads: threads,
  maxThreads: threads,
})

type Frame = ReturnType<typeof newFrame>
// Made on first use, because a pool starts its threads at once.
let mover: Piscina<Frame, Frame> | undefined

export const workloads: Workloads = {
  workers: async (n) => sum(await Promise.all(Array.from({ length: n }, () => pool.run(LIMIT)))),

  async transfer(n) {
    const filename = new URL("piscinaTransfer.ts", import.meta.url).href
    mover ??= new Piscina({ filename, name: "visit", minThreads: 1, maxThreads: 1 })
    let frame = newFrame()
    for (let trip = 0; trip < n; trip++) frame = await mover.run(frame, { transferList: [frame.buffer] })
    return frame.at(-1)!
  },
}

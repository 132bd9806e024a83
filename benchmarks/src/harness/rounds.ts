import { join } from "node:path"
import { buildKotlin, JVM_UNSETTLED } from "./kotlin.ts"
import { measure } from "./measure.ts"
import { type Case, type CaseResult, isKotlin, type Measurement, type Outcome } from "./model.ts"
import type { Options } from "./options.ts"
import { type Trial, trialsOf } from "./plan.ts"
import { scheduleOf } from "./schedule.ts"

const RUN = join(import.meta.dirname, "../run.ts")

/** Told of each process once it has ended. */
export type Progress = (one: Case, measurement: Measurement, done: number, total: number) => void

/**
 * Runs every case once in each round, so that a slow spell of the machine spoils one round of a case and
 * not all. Each round starts a case with another peer.
 */
export async function runRounds(options: Options, progress: Progress): Promise<CaseResult[]> {
  const { seconds, timeLimit } = options
  const plan = options.cases.map((one) => ({
    one,
    trials: trialsOf(one, options),
    rounds: [] as Measurement[][],
  }))
  const peers = plan.flatMap(({ trials }) => trials.map((trial) => trial.peer))
  const kotlin = new Map([...new Set(peers.filter(isKotlin))].map((peer) => [peer, buildKotlin(peer)]))

  function run(one: Case, { peer, size }: Trial): Promise<Outcome> {
    const onNode = [process.execPath, "--expose-gc", RUN, one.name, peer, `${size}`, `${seconds}`] as const
    const command = kotlin.get(peer)?.(one.name, scheduleOf(one, size, seconds)) ?? onNode
    return measure(command, one.expected, timeLimit, peer === "kotlin-jvm" ? JVM_UNSETTLED : 0)
  }

  let done = 0
  for (let round = 0; round < options.rounds; round++) {
    for (const { one, trials, rounds } of plan) {
      const measurements: Measurement[] = (rounds[round] = [])
      for (const turn of trials.keys()) {
        const index = (turn + round) % trials.length
        const measurement = { ...trials[index]!, ...(await run(one, trials[index]!)) }
        measurements[index] = measurement
        progress(one, measurement, ++done, peers.length * options.rounds)
      }
    }
  }
  return plan.map(({ one, rounds }) => ({ case: one, rounds }))
}

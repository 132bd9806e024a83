import { join } from "node:path"
import { KotlinToolchainError } from "@korou/kotlin-toolchain"
import { buildKotlin } from "./harness/kotlin.ts"
import { type Command, measure, pool } from "./harness/measure.ts"
import { type Case, type CaseResult, isKotlin, type Outcome, PEER_LABELS } from "./harness/model.ts"
import { type Options, parseOptions, USAGE, UsageError } from "./harness/options.ts"
import { trialsOf } from "./harness/plan.ts"
import { scheduleOf } from "./harness/schedule.ts"
import { describeMachine, type Machine } from "./report/machine.ts"
import { publish } from "./report/publish.ts"
import type { SavedResult } from "./report/saved.ts"
import { caseTable, formatOutcome, resultTable, targetTable, toText, verdictsOf } from "./report/tables.ts"

const RUN = join(import.meta.dirname, "run.ts")
const DOCS = join(import.meta.dirname, "../../docs")

async function runCases(options: Options): Promise<CaseResult[]> {
  const plan = options.cases.map((one) => ({ one, trials: trialsOf(one, options) }))
  const peers = plan.flatMap(({ trials }) => trials.map((trial) => trial.peer))
  const kotlin = new Map([...new Set(peers.filter(isKotlin))].map((peer) => [peer, buildKotlin(peer)]))
  const results: CaseResult[] = []
  const roundsOf = (one: Case): number => options.rounds * (one.coldProcesses ?? 1)
  const total = plan.reduce((sum, { one, trials }) => sum + trials.length * roundsOf(one), 0)
  let started = 0
  for (const { one, trials } of plan) {
    const outcomes = trials.map((): Outcome[] => [])
    for (let round = 0; round < roundsOf(one); round++) {
      for (const [index, { peer, size }] of trials.entries()) {
        const title = `${one.name}, ${PEER_LABELS[peer]}, ${size.toLocaleString("en")}`
        process.stderr.write(`[${++started}/${total}] ${title}: `)
        const onNode: Command = [
          process.execPath,
          "--expose-gc",
          RUN,
          one.name,
          peer,
          `${size}`,
          `${options.seconds}`,
        ]
        const command = kotlin.get(peer)?.(one.name, scheduleOf(one, size, options.seconds)) ?? onNode
        const outcome = await measure(command, one.expected, options.timeLimit)
        console.error(outcome.status === "failed" ? `failed\n${outcome.error}` : formatOutcome(outcome, one))
        outcomes[index]!.push(outcome)
      }
    }
    const measurements = trials.map((trial, index) => ({ ...trial, ...pool(outcomes[index]!) }))
    results.push({ case: one, measurements })
  }
  return results
}

function printTables(results: readonly CaseResult[], { targets }: Options): void {
  console.log(`\n${toText(resultTable(results))}`)
  console.log(
    "\nRatio: the peer's median over Korou's at the same N. Above 1, Korou is ahead; below 1, behind.",
  )
  if (targets) console.log(`\n${toText(targetTable(results))}`)
}

function printJson(results: readonly CaseResult[], machine: Machine): void {
  const cases = results.map((result) => {
    const { name, title, work, unit = "ms" } = result.case
    return { name, title, work, unit, measurements: result.measurements, targets: verdictsOf(result) }
  })
  console.log(JSON.stringify({ machine, cases }, null, 2))
}

function save(fresh: readonly SavedResult[]): readonly SavedResult[] {
  const { results, reminders } = publish(DOCS, fresh)
  console.error(["\nWrote the figures to docs/benchmarks.md.", ...reminders].join("\n"))
  return results
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(USAGE)
  if (options.list) return console.log(toText(caseTable(options.cases)))
  if (options.report)
    return printTables(
      save([]).filter((result) => options.cases.includes(result.case)),
      options,
    )

  const results = await runCases(options)
  const withKotlin = results.some(({ measurements }) => measurements.some(({ peer }) => isKotlin(peer)))
  const machine = describeMachine(withKotlin)
  if (options.json) printJson(results, machine)
  else printTables(results, options)

  const failed = results.filter(({ measurements }) => measurements.some(({ status }) => status === "failed"))
  if (failed.length > 0) {
    const names = failed.map((result) => result.case.name).join(", ")
    console.error(`\nThese failed, as shown above: ${names}.`)
    if (options.publishes && !options.save) console.error("The docs are unchanged.")
    process.exitCode = 1
  }
  const sound = results.filter((result) => !failed.includes(result))
  if (options.save ? sound.length > 0 : options.publishes && failed.length === 0) {
    const command = ["pnpm bench", ...process.argv.slice(2)].join(" ")
    save(sound.map((result) => ({ case: result.case, command, machine, measurements: result.measurements })))
  }
}

try {
  await main(parseOptions(process.argv.slice(2)))
} catch (error) {
  if (!(error instanceof UsageError || error instanceof KotlinToolchainError)) throw error
  console.error(error instanceof UsageError ? `${error.message}\n\n${USAGE}` : error.message)
  process.exitCode = error instanceof UsageError ? 2 : 1
}

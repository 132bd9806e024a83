import { join } from "node:path"
import { KotlinToolchainError } from "@korou/kotlin-toolchain"
import { type CaseResult, isKotlin, PEER_LABELS } from "./harness/model.ts"
import { type Options, parseOptions, USAGE, UsageError } from "./harness/options.ts"
import { runRounds } from "./harness/rounds.ts"
import { describeMachine, type Machine } from "./report/machine.ts"
import { publish, rewritePage } from "./report/publish.ts"
import { caseTable, formatOutcome, resultTable, targetTable, toText, verdictsOf } from "./report/tables.ts"

const DOCS = join(import.meta.dirname, "../../docs")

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
    return { name, title, work, unit, rounds: result.rounds, targets: verdictsOf(result) }
  })
  console.log(JSON.stringify({ machine, cases }, null, 2))
}

function printReminders(reminders: readonly string[]): void {
  console.error(["\nWrote the figures to docs/benchmarks.md.", ...reminders].join("\n"))
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(USAGE)
  if (options.list) return console.log(toText(caseTable(options.cases)))
  if (options.report) {
    const { results, reminders } = rewritePage(DOCS)
    printTables(
      results.filter((result) => options.cases.includes(result.case)),
      options,
    )
    return printReminders(reminders)
  }

  const failed = new Set<string>()
  const results = await runRounds(options, (one, measurement, done, total) => {
    const title = `${one.name}, ${PEER_LABELS[measurement.peer]}, ${measurement.size.toLocaleString("en")}`
    console.error(`[${done}/${total}] ${title}: ${formatOutcome(measurement, one)}`)
    if (options.rounds > 1 && done % (total / options.rounds) === 0)
      console.error(`A round has ended, ${Math.round(performance.now() / 1000)} s after the start.`)
    if (measurement.status !== "failed") return
    console.error(measurement.error)
    failed.add(one.name)
    if (!options.publish) return
    console.error("\nA run with a failure is not published, so this one stops here.")
    process.exit(1)
  })
  const machine = describeMachine(results.some(({ rounds }) => rounds[0]!.some(({ peer }) => isKotlin(peer))))
  if (options.json) printJson(results, machine)
  else printTables(results, options)

  if (failed.size > 0) {
    console.error(`\nThese failed, as shown above: ${[...failed].join(", ")}.`)
    process.exitCode = 1
  }
  if (options.publish) printReminders(publish(DOCS, { machine, results }).reminders)
}

try {
  await main(parseOptions(process.argv.slice(2)))
} catch (error) {
  if (!(error instanceof UsageError || error instanceof KotlinToolchainError)) throw error
  console.error(error instanceof UsageError ? `${error.message}\n\n${USAGE}` : error.message)
  process.exitCode = error instanceof UsageError ? 2 : 1
}

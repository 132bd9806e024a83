import { readFileSync, writeFileSync } from "node:fs"
import { parseArgs } from "node:util"
import { startPostgres } from "@korou/local-postgres"
import { quantile } from "../harness/statistics.ts"
import { describeMachine } from "../report/machine.ts"
import { Cluster, type Layout } from "./Cluster.ts"
import { PEERS } from "./model.ts"

const USAGE = `Usage: pnpm bench:cluster [--rounds 7] [--publish]
Compares korou/cluster with Effect's own entities, on a throwaway PostgreSQL.
  --publish   Also write the figures into docs/benchmarks.md`

const LAYOUTS: readonly Layout[] = [
  { title: "One runner", runners: 1, callerIsRunner: false },
  { title: "Three runners", runners: 3, callerIsRunner: false },
  { title: "One runner that calls itself", runners: 1, callerIsRunner: true },
]
const CALLS_PER_ROUND = 20_000
const IDLE_ENTITIES = 10_000
const TARGET = 0.85
const PAGE = new URL("../../../docs/benchmarks.md", import.meta.url)
const SECTION = /(?<=<!-- generated: cluster -->).*(?=<!-- end: cluster -->)/s

const { values } = parseArgs({
  options: {
    rounds: { type: "string", default: "7" },
    publish: { type: "boolean" },
    help: { type: "boolean" },
  },
})
const rounds = Number(values.rounds)
if (values.help || !Number.isInteger(rounds) || rounds < 1) {
  console.log(USAGE)
  process.exit(values.help ? 0 : 2)
}

const whole = (value: number): string => Math.round(value).toLocaleString("en")
const row = (...cells: string[]): string => `| ${cells.join(" | ")} |`
const median = (figures: number[]): number => quantile(figures, 0.5)

async function measure(layout: Layout): Promise<string[]> {
  await using postgres = await startPostgres()
  await using korou = new Cluster()
  await using effect = new Cluster()
  const clusters = { korou, effect }
  for (const peer of PEERS) await clusters[peer].start(peer, postgres.url, layout)

  const speeds = { korou: [] as number[], effect: [] as number[] }
  const costs = { korou: [] as number[], effect: [] as number[] }
  for (let round = 0; round < rounds; round++) {
    for (const peer of round % 2 === 0 ? PEERS : PEERS.toReversed()) {
      const { callsPerSecond, cpuMicrosPerCall } = await clusters[peer].time(CALLS_PER_ROUND)
      speeds[peer].push(callsPerSecond)
      costs[peer].push(cpuMicrosPerCall)
    }
  }
  const compare = (what: string, ours: number, theirs: number, verdict = ""): string =>
    row(`${layout.title}: ${what}`, whole(ours), whole(theirs), `${(ours / theirs).toFixed(2)}×`, verdict)
  const [ours, theirs] = [median(speeds.korou), median(speeds.effect)]
  const rows = [
    compare("calls a second", ours, theirs, `${TARGET}×, ${ours / theirs >= TARGET ? "met" : "**missed**"}`),
    compare("processor µs a call", median(costs.korou), median(costs.effect)),
  ]
  if (layout === LAYOUTS[0])
    rows.push(
      compare(
        "bytes an idle entity",
        await korou.bytesPerIdleEntity(IDLE_ENTITIES),
        await effect.bytesPerIdleEntity(IDLE_ENTITIES),
      ),
    )
  return rows
}

const { date, hardware, node, libraries } = describeMachine(false)
const lines = [
  `Measured by \`pnpm bench:cluster\` on ${date}, as the median of ${rounds} rounds: ${hardware}, ${node}, ${libraries.split(", ")[0]}.`,
  "",
  row("Case", "Korou", "Effect", "Ratio", "Target"),
  row("---", "--:", "--:", "--:", "---"),
]
console.log(lines.join("\n"))
for (const layout of LAYOUTS) {
  const rows = await measure(layout)
  console.log(rows.join("\n"))
  lines.push(...rows)
}
if (values.publish) {
  const page = readFileSync(PAGE, "utf8")
  if (!SECTION.test(page))
    throw new Error("docs/benchmarks.md has lost the markers of its generated section.")
  writeFileSync(
    PAGE,
    page.replace(SECTION, () => `\n\n${lines.join("\n")}\n\n`),
  )
}

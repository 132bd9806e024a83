import { readFileSync, writeFileSync } from "node:fs"
import { parseArgs } from "node:util"
import { startPostgres } from "@korou/local-postgres"
import { PUBLISHED_ROUNDS } from "../harness/model.ts"
import { quantile, type Range, rangeOf } from "../harness/statistics.ts"
import { describeMachine } from "../report/machine.ts"
import { formatRatios } from "../report/tables.ts"
import { Cluster, type Layout } from "./Cluster.ts"
import { PEERS } from "./model.ts"

const USAGE = `Usage: pnpm bench:cluster [--rounds ${PUBLISHED_ROUNDS}] [--publish]
Compares korou/cluster with Effect's own entities, on a throwaway PostgreSQL.
  --publish   Also write the figures into docs/benchmarks.md. It takes at least ${PUBLISHED_ROUNDS} rounds.`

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
    rounds: { type: "string", default: `${PUBLISHED_ROUNDS}` },
    publish: { type: "boolean" },
    help: { type: "boolean" },
  },
})
const rounds = Number(values.rounds)
if (values.help || !Number.isInteger(rounds) || rounds < (values.publish ? PUBLISHED_ROUNDS : 1)) {
  console.log(USAGE)
  process.exit(values.help ? 0 : 2)
}

const whole = (value: number): string => Math.round(value).toLocaleString("en")
const row = (...cells: string[]): string => `| ${cells.join(" | ")} |`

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
  const ratioOf = (figures: typeof speeds): Range =>
    rangeOf(figures.korou.map((ours, round) => ours / figures.effect[round]!))!
  const compare = (what: string, figures: typeof speeds, verdict = ""): string => {
    const medians = PEERS.map((peer) => whole(quantile(figures[peer], 0.5)))
    return row(`${layout.title}: ${what}`, ...medians, formatRatios(ratioOf(figures)), verdict)
  }
  const rows = [
    compare(
      "calls a second",
      speeds,
      `${TARGET}×, ${ratioOf(speeds).median >= TARGET ? "met" : "**missed**"}`,
    ),
    compare("processor µs a call", costs),
  ]
  if (layout === LAYOUTS[0])
    rows.push(
      compare("bytes an idle entity", {
        korou: [await korou.bytesPerIdleEntity(IDLE_ENTITIES)],
        effect: [await effect.bytesPerIdleEntity(IDLE_ENTITIES)],
      }),
    )
  return rows
}

const { date, hardware, node, libraries } = describeMachine(false)
const lines = [
  `Measured by \`pnpm bench:cluster\` on ${date}, in ${rounds} rounds: ${hardware}, ${node}, ${libraries.split(", ")[0]}.`,
  "",
  row("Case", "Korou", "Effect", "Korou over Effect", "Target"),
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

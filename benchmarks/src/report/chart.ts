import { PEER_LABELS } from "../harness/model.ts"
import type { Standing } from "./summary.ts"
import { formatRatio } from "./tables.ts"

const WIDTH = 900
const PLOT_LEFT = 430
const PLOT_RIGHT = WIDTH - 24
/** Room beside the longest bars for their labels. */
const LABEL_ROOM = 48
const TOP = 92
const ROW = 15
const CASE_GAP = 7

// The chart has its own background, so it is readable whichever scheme the page around it uses.
const STYLE = `<style>@media (prefers-color-scheme: dark) {
  .page { fill: #0d1117 } .ink { fill: #e6edf3 } .soft { fill: #9da7b3 } .grid { stroke: #30363d }
  .axis { stroke: #9da7b3 } .range { stroke: #e6edf3 } .win { fill: #58a6ff } .loss { fill: #f0883e }
}</style>`
const PAINT = {
  page: 'class="page" fill="#ffffff"',
  ink: 'class="ink" fill="#1f2328"',
  soft: 'class="soft" fill="#59636e"',
  win: 'class="win" fill="#0969da"',
  loss: 'class="loss" fill="#bc4c00"',
  grid: 'class="grid" stroke="#dfe3e8"',
  range: 'class="range" stroke="#1f2328"',
  axis: 'class="axis" stroke="#59636e"',
}

/** An SVG with a bar for each peer: to the right where Korou is ahead, and to the left, on the same scale, where it is behind. */
export function chartOf(title: string, caption: string, standings: readonly Standing[]): string {
  const groups = standings.filter(({ comparisons }) => comparisons.length > 0)
  const logs = groups.flatMap(({ comparisons }) =>
    comparisons.flatMap(({ ratio }) => (ratio ? [ratio.least, ratio.most].map(Math.log) : [])),
  )
  const [least, most] = [Math.min(-Math.LN2, ...logs), Math.max(Math.LN2, ...logs)]
  const scale = (PLOT_RIGHT - PLOT_LEFT - 2 * LABEL_ROOM) / (most - least)
  const xOf = (ratio: number) => Math.round(PLOT_LEFT + LABEL_ROOM + (Math.log(ratio) - least) * scale)
  const even = xOf(1)

  const rows: string[] = []
  let y = TOP
  for (const group of groups) {
    rows.push(line(20, y - 3, PLOT_RIGHT, y - 3, PAINT.grid))
    rows.push(text(20, y + 12, group.title, `${PAINT.ink} font-weight="600"`))
    for (const { peer, ratio } of group.comparisons) {
      rows.push(text(PLOT_LEFT - 12, y + 12, PEER_LABELS[peer], PAINT.soft, "end"))
      if (ratio === undefined) {
        rows.push(text(even + 6, y + 12, "unfinished", PAINT.soft))
      } else {
        const [end, wins] = [xOf(ratio.median), ratio.median >= 1]
        const paint = wins ? PAINT.win : PAINT.loss
        const width = Math.max(1, Math.abs(end - even))
        rows.push(`<rect x="${Math.min(end, even)}" y="${y + 2}" width="${width}" height="12" ${paint}/>`)
        const [left, right] = [xOf(ratio.least), xOf(ratio.most)]
        rows.push(line(left, y + 8, right, y + 8, PAINT.range))
        const label = formatRatio(ratio.median)
        rows.push(text(wins ? right + 6 : left - 6, y + 12, label, paint, wins ? "start" : "end"))
      }
      y += ROW
    }
    y += CASE_GAP
  }

  const height = y + 12
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12">`,
    `<title>${escape(title)}</title>`,
    STYLE,
    `<rect width="${WIDTH}" height="${height}" rx="8" ${PAINT.page}/>`,
    text(20, 30, title, `${PAINT.ink} font-size="17" font-weight="600"`),
    text(
      20,
      50,
      `The peer's figure over Korou's, on a log scale. Bars are medians, and lines span the rounds. ${caption}`,
      PAINT.soft,
    ),
    text(even - 8, TOP - 14, "Korou is behind", `${PAINT.loss} font-weight="600"`, "end"),
    text(even + 8, TOP - 14, "Korou is ahead", `${PAINT.win} font-weight="600"`),
    ...rows,
    line(even, TOP - 26, even, y - CASE_GAP + 4, PAINT.axis),
    "</svg>\n",
  ].join("\n")
}

function text(x: number, y: number, content: string, paint: string, anchor = "start"): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" ${paint}>${escape(content)}</text>`
}

function line(x1: number, y1: number, x2: number, y2: number, paint: string): string {
  return `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" ${paint}/>`
}

function escape(content: string): string {
  return content.replaceAll("&", "&amp;").replaceAll("<", "&lt;")
}

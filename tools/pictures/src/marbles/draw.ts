import { box, CHARACTER_WIDTH, line, svg, text, type Tone } from "../svg.ts"
import type { Lane } from "./record.ts"

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [540, 92, 500, 44, 38]
const TONES: Record<Lane["kind"], Tone> = { source: "blue", inner: "green", call: "green", result: "violet" }

function drawEnding(x: number, y: number, { end }: Lane): string {
  if (end?.how === "failed") return line(`M${x - 6} ${y - 6}l12 12m0 -12l-12 12`, "red", 2.5)
  if (end?.how === "cancelled") return line(`M${x - 5} ${y + 8}l5 -16m0 16l5 -16`, "amber", 2)
  return line(`M${x} ${y - 9}v18`, "plain", 2)
}

function drawLane(lane: Lane, y: number, xOf: (time: number) => number): string[] {
  const [start, end] = [xOf(lane.start), xOf(lane.end?.time ?? lane.start)]
  const tone = TONES[lane.kind]
  const marbles: string[] = []
  // What happens in one instant stands side by side, in its order.
  let free = -Infinity
  for (const { time, value } of lane.elements) {
    const width = Math.max(26, 2 * Math.round((value.length * CHARACTER_WIDTH + 10) / 2))
    const x = Math.max(xOf(time), free + width / 2)
    marbles.push(box(x, y, width, 26, 13, tone), text(x, y, value, tone, "middle"))
    free = x + width / 2
  }
  const last = Math.max(end, free + 7)
  return [
    text(16, y, lane.name, lane.kind === "result" ? "plain" : "soft"),
    lane.kind === "call"
      ? box((start + end) / 2, y, end - start, 10, 3, tone)
      : line(`M${start} ${y}H${last}`, "soft"),
    ...marbles,
    drawEnding(last, y, lane),
  ]
}

function describe({ name, elements, end }: Lane): string {
  const events = [
    ...elements.map(({ time, value }) => `${value} at ${time}`),
    `${end?.how} at ${end?.time} ms`,
  ]
  return `${name}: ${events.join(", ")}.`
}

/** The lanes over one axis of time, under `caption`. */
export function drawMarbles(caption: string, lanes: readonly Lane[]): string {
  const span = Math.ceil(Math.max(...lanes.map((lane) => lane.end?.time ?? 0)) / 100) * 100
  const xOf = (time: number): number => LEFT + Math.round(((RIGHT - LEFT) * time) / span)
  const bottom = TOP + lanes.length * ROW + 8
  const grid = Array.from({ length: span / 100 + 1 }, (_, index) => index * 100).flatMap((time) => [
    line(`M${xOf(time)} ${TOP + 4}V${bottom}`, "rule", 0.6),
    ...(time % 200 === 0 ? [text(xOf(time), bottom + 12, String(time), "soft", "middle")] : []),
  ])
  return svg(WIDTH, bottom + 30, `${caption}. ${lanes.map(describe).join(" ")}`, [
    text(16, 23, caption, "plain"),
    text(16, bottom + 12, "ms", "soft"),
    ...grid,
    ...lanes.flatMap((lane, index) => drawLane(lane, TOP + 4 + (index + 0.5) * ROW, xOf)),
  ])
}

import { show } from "@korou/core/utilities"
import type { TurbineEvent } from "../Turbine.ts"

const MOST_LINES = 20

// Reached without an import, so that the kit also loads in a browser.
const inspect = globalThis.process?.getBuiltinModule?.("node:util").inspect

/** A value or a failure with its contents, for a failure message. */
export function describeValue(value: unknown): string {
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (typeof value === "string" || inspect === undefined) return show(value)
  return inspect(value, { depth: 4, breakLength: Infinity })
}

/** Completes "but got ...". */
export function describeEvent(event: TurbineEvent<unknown>): string {
  if (event.type === "complete") return "completion"
  return `${event.type} ${describeValue(event.type === "item" ? event.value : event.error)}`
}

/** One line for each event. A long list loses its middle, because the last event says how the flow ended. */
export function listEvents(events: ReadonlyArray<TurbineEvent<unknown>>): string {
  const lines = events.slice(0, MOST_LINES).map(describeEvent)
  if (events.length > MOST_LINES) {
    const omitted = `... ${events.length - MOST_LINES + 1} more`
    lines.splice(-2, 2, omitted, ...events.slice(-1).map(describeEvent))
  }
  return lines.map((line) => `\n  - ${line}`).join("")
}

/** The end of a job's line in a report, such as ` [1.5 s, at app.ts:12:9]`. */
export function describeWhereabouts(
  millis: number | null,
  location: string | null,
  createdAt: string | null,
): string {
  const parts = millis === null ? [] : [formatMillis(millis)]
  if (location !== null) parts.push(`at ${location}`)
  else if (createdAt !== null) parts.push(`made at ${createdAt}`)
  return parts.length === 0 ? "" : ` [${parts.join(", ")}]`
}

function formatMillis(millis: number): string {
  if (millis < 1000) return `${Math.round(millis)} ms`
  return millis < 120_000 ? `${(millis / 1000).toFixed(1)} s` : `${Math.round(millis / 60_000)} min`
}

import { listTwins, summaryOf, type Twin } from "./catalog.ts"

const MOST_TYPOS = 2

/** The twins under their topics, one to a line. */
export function formatTwins(twins: readonly Twin[]): string {
  const width = Math.max(...twins.map((twin) => twin.name.length))
  const lines = twins.flatMap((twin, index) => [
    ...(twin.topic === twins[index - 1]?.topic ? [] : [twin.topic]),
    `  ${twin.name.padEnd(width)}  ${summaryOf(twin)}`,
  ])
  return lines.join("\n")
}

/** Says that no twin is called `query`, and lists those with a similar name, topic or summary. */
export function unknownTwinMessage(query: string): string {
  const wanted = query.toLowerCase()
  const similar = listTwins().filter(
    (twin) =>
      `${twin.id} ${summaryOf(twin)}`.toLowerCase().includes(wanted) ||
      editDistance(wanted, twin.name) <= MOST_TYPOS,
  )
  const advice =
    similar.length === 0
      ? "`pnpm example` lists them all."
      : `Did you mean one of these?\n\n${formatTwins(similar)}`
  return `No example is called ${JSON.stringify(query)}. ${advice}`
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1]
    for (let column = 0; column < to.length; column++) {
      const replaced = above[column]! + (from[row] === to[column] ? 0 : 1)
      current.push(Math.min(replaced, above[column + 1]! + 1, current[column]! + 1))
    }
    above = current
  }
  return above[to.length]!
}

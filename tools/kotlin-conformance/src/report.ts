import type { Counts } from "./interpreter/World.ts"

/** The operations among `operations` that never ran. */
export function neverRan(operations: readonly string[], counts: Counts): string[] {
  return operations.filter((operation) => !counts.has(operation))
}

/** One line for each operation: how often it ran, then how often each of its variants did. */
export function countsTable(operations: readonly string[], counts: Counts): string {
  const width = Math.max(...operations.map((operation) => operation.length))
  const lines = operations.map((operation) => {
    const variants = [...counts]
      .filter(([construct]) => construct.startsWith(`${operation} `))
      .map(([construct, count]) => `${construct.slice(operation.length + 1)} ${figure(count)}`)
    const total = figure(counts.get(operation) ?? 0).padStart(10)
    return `${operation.padEnd(width)} ${total}  ${variants.sort().join(", ")}`.trimEnd()
  })
  return lines.join("\n")
}

/** A count with its thousands set apart. */
export function figure(count: number): string {
  return count.toLocaleString("en-US")
}

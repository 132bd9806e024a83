// `pnpm example NAME` runs the TypeScript side of one twin. Without a name it lists them.
import { pathToFileURL } from "node:url"
import { findTwin, listTwins } from "./catalog.ts"
import { formatTwins, unknownTwinMessage } from "./suggest.ts"

const [query, ...extra] = process.argv.slice(2).filter((argument) => argument !== "--")

if (query === undefined || query === "--help" || query === "-h") {
  console.log(`${formatTwins(listTwins())}\n\nRun one with \`pnpm example NAME\`.`)
} else if (extra.length > 0) {
  refuse(`\`pnpm example\` runs one example at a time, and got ${extra.length + 1} names.`)
} else {
  const twin = findTwin(query)
  if (twin === undefined) refuse(unknownTwinMessage(query))
  else await import(pathToFileURL(twin.typescriptFile).href)
}

function refuse(message: string): void {
  console.error(message)
  process.exitCode = 1
}

import { writeFileSync } from "node:fs"
import { describeApi } from "./describeApi.ts"

// On one line, so that the formatter breaks only what does not fit.
const source = `// Generated from the public types by \`pnpm api\`.
import type { ApiTable } from "./ApiTable.ts"

/** Korou's suspending calls, and the values and types that lead to them. */
export const api: ApiTable = ${JSON.stringify(describeApi())}
`
writeFileSync(new URL("../src/untyped/api.ts", import.meta.url), source)

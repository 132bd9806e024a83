import { IllegalStateException } from "@korou/core"

type Engine = typeof import("./EngineLink.ts")

const PEERS = ["@effect/platform-node", "@effect/sql-pg"]

/** Loads `effect/cluster` and the optional peers, which take longer than the rest of Korou and may be absent. */
export async function loadEngine(): Promise<Engine> {
  const { missingParts } = await import("./requirements.ts").catch(explain)
  const missing = missingParts()
  if (missing.length > 0) throw unsuitableEffect(`it has no ${missing.join(", ")}`)
  return import("./EngineLink.ts").catch(explain)
}

function explain(failure: NodeJS.ErrnoException): never {
  const isAbsent = failure.code?.endsWith("MODULE_NOT_FOUND") === true
  if (!isAbsent || !PEERS.some((peer) => failure.message.includes(`'${peer}`)))
    throw unsuitableEffect(failure.message, failure)
  throw new IllegalStateException(
    `withCluster needs the packages ${PEERS.join(" and ")} to use a database. Install them with \`npm install ${PEERS.join(" ")}\`.`,
    failure,
  )
}

function unsuitableEffect(detail: string, cause?: unknown): IllegalStateException {
  return new IllegalStateException(
    `withCluster cannot use a database with the installed Effect, whose cluster modules may change in any release (${detail}). Install version 4.2.1 of effect, ${PEERS.join(" and ")}.`,
    cause,
  )
}

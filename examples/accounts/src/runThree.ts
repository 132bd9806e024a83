import { fork } from "node:child_process"
import { once } from "node:events"
import { startPostgres } from "@korou/local-postgres"
import { awaitPromise, coroutineScope, launch, type Suspend, withResource } from "korou"

/** Runs `program` three times on one database, a throwaway one unless given, until all have ended or this is cancelled. */
export function runThree(program: string, port: number, database: string | undefined): Suspend<void> {
  const runAll = (url: string): Suspend<void> =>
    coroutineScope(() => {
      for (const offset of [0, 1, 2]) launch(() => runOne(program, port === 0 ? 0 : port + offset, url))
    })
  if (database !== undefined) return runAll(database)
  return withResource(
    () => startPostgres(),
    (server) => server.stop(),
    ({ url }) => runAll(url),
  )
}

function runOne(program: string, port: number, database: string): Suspend<void> {
  return withResource(
    () => {
      // In a group of its own, Ctrl-C reaches it once, through this process. A second signal would cut its cleanup short.
      const child = fork(program, ["--port", String(port), "--database", database], { detached: true })
      return { child, exited: once(child, "exit") }
    },
    ({ child, exited }) => {
      child.kill("SIGTERM")
      return exited
    },
    function* ({ child, exited }) {
      const [code, signal] = yield* awaitPromise(exited)
      if (code === 1) throw new Error(`Process ${child.pid} failed.`)
      console.log(`Process ${child.pid} has ended (${signal ?? code}). The others take its accounts.`)
    },
  )
}

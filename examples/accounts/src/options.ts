import { parseArgs } from "node:util"

const USAGE = `Usage: pnpm app:accounts [options]
  --port 4200      Where to serve HTTP, on 127.0.0.1. 0 takes a free port
  --cluster        Run three processes, on this port and the next two, with a throwaway PostgreSQL
  --database URL   Keep the accounts in this PostgreSQL, and share them with every process that uses it
With neither, it runs in one process, on an SQLite in memory.`

export interface Options {
  readonly port: number
  readonly cluster: boolean
  readonly database: string | undefined
}

/** The command line's options. It ends the process after `--help` or a mistake. */
export function readOptions(): Options {
  try {
    const { values } = parseArgs({
      options: {
        port: { type: "string", default: "4200" },
        cluster: { type: "boolean", default: false },
        database: { type: "string" },
        help: { type: "boolean" },
      },
    })
    const { port, cluster, database, help } = values
    if (help) {
      console.log(USAGE)
      process.exit(0)
    }
    if (!/^\d+$/.test(port) || Number(port) > 65_533)
      throw new Error("--port must be a whole number from 0 to 65533.")
    if (database !== undefined && !/^postgres(ql)?:\/\//.test(database))
      throw new Error("--database must be a URL such as postgres://user:password@127.0.0.1/accounts.")
    return { port: Number(port), cluster, database }
  } catch (mistake) {
    console.error(`${(mistake as Error).message}\n\n${USAGE}`)
    process.exit(2)
  }
}

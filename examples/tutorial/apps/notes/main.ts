import { join } from "node:path"
import type { DatabaseSync } from "node:sqlite"
import { CompletableDeferred, coroutineScope, launch, type Suspend } from "korou"
import { runMain, serve } from "korou/node"
import { describe, readArguments, refuse, wholeNumber } from "../commandLine.ts"
import { openDatabase } from "./database.ts"
import { demoUpstream } from "./demoUpstream.ts"
import { NoteRepository } from "./NoteRepository.ts"
import { NoteStore } from "./NoteStore.ts"
import { notesApi } from "./routes.ts"
import { Upstream } from "./Upstream.ts"

const USAGE = `Usage: pnpm app:notes [options]
  --port 4100      Where to listen, on 127.0.0.1
  --db FILE        The SQLite file; by default notes.db beside the program
  --upstream URL   The server to sync with; by default a demo one in this process
  --max-age 5000   Milliseconds for which a refresh stays fresh
  --timeout 3000   Milliseconds to wait for the upstream
  --debounce 300   Milliseconds of quiet before a search runs`

const HOST = "127.0.0.1"
const DAY = 86_400_000

const { values } = readArguments(USAGE, {
  port: { type: "string", default: "4100" },
  db: { type: "string", default: join(import.meta.dirname, "notes.db") },
  upstream: { type: "string" },
  "max-age": { type: "string", default: "5000" },
  timeout: { type: "string", default: "3000" },
  debounce: { type: "string", default: "300" },
})
const port = wholeNumber("port", values.port, 0, 65_535)
const maxAge = wholeNumber("max-age", values["max-age"], 1, DAY)
const timeout = wholeNumber("timeout", values.timeout, 1, DAY)
const debounce = wholeNumber("debounce", values.debounce, 0, DAY)
if (values.upstream !== undefined && !/^https?:$/.test(URL.parse(values.upstream)?.protocol ?? ""))
  refuse(
    `--upstream must be a URL such as http://127.0.0.1:4101, but got ${JSON.stringify(values.upstream)}.`,
  )
// SQLite would take an empty name for a temporary file, and every edit would be lost at exit.
if (values.db === "") refuse("--db must name a file.")

function open(path: string): DatabaseSync {
  try {
    return openDatabase(path)
  } catch (error) {
    return refuse(`Cannot open ${path}: ${describe(error)}`)
  }
}

function* startDemoUpstream(): Suspend<string> {
  const address = CompletableDeferred<string>()
  launch(() => serve(demoUpstream(), { host: HOST, onListening: ({ url }) => address.complete(url) }))
  return yield* address.await()
}

runMain(function* () {
  const database = open(values.db)
  try {
    yield* coroutineScope(function* (scope) {
      const upstreamUrl = values.upstream ?? (yield* startDemoUpstream())
      const store = new NoteStore(database)
      const repository = new NoteRepository(store, new Upstream(upstreamUrl, timeout), maxAge)
      launch(() => repository.sync())
      yield* serve(notesApi(scope, store, repository, debounce), {
        host: HOST,
        port,
        onListening: ({ url }) =>
          console.log(`Notes on ${url}/notes, synced with ${upstreamUrl}\nOpen ${url}/ in a browser`),
      })
    })
  } finally {
    database.close()
  }
})

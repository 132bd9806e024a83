import { readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { DatabaseSync } from "node:sqlite"
import { text as readText } from "node:stream/consumers"
import { expect, onTestFinished, test } from "vitest"
import { listen, startApp, startServer, temporaryFolder } from "./support.ts"

const WELCOME = { id: "welcome", text: "Hello from upstream", pending: false }
const newFile = () => join(temporaryFolder(), "notes.db")
const eventually = (read) => expect.poll(read, { timeout: 40_000 })

/** The service, with a cache that is always stale and a timeout that a busy machine cannot reach. */
function startService(upstreamUrl, db = newFile(), ...args) {
  return startServer(
    "notes",
    "--db",
    db,
    "--upstream",
    upstreamUrl,
    "--max-age",
    1,
    "--timeout",
    50_000,
    ...args,
  )
}

/** An upstream whose requests the test answers: `answer` gives a status, a body, or a promise of either. */
async function mockUpstream(answer) {
  const server = createServer(async (request, response) => {
    const body = await readText(request).catch(() => null)
    if (body === null) return
    const result = await answer({
      method: request.method,
      id: request.url.split("/")[2],
      text: body,
      response,
    })
    if (typeof result === "number") response.writeHead(result).end()
    else response.end(JSON.stringify(result))
  })
  return `http://127.0.0.1:${await listen(server)}`
}

/** Collects a stream's events in the background. */
async function subscribe(url) {
  const abort = new AbortController()
  onTestFinished(() => abort.abort())
  const response = await fetch(url, { signal: abort.signal })
  let received = ""
  const sink = new WritableStream({ write: (chunk) => void (received += chunk) })
  const ended = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .then(() => "whole", String)
  const all = () => [...received.matchAll(/^data: (.*)\n/gm)].map(([, data]) => JSON.parse(data))
  return { all, last: () => all().at(-1), ended, close: () => abort.abort() }
}

test("on its own it syncs with a demo upstream, and SIGTERM ends its streams cleanly", async () => {
  const service = await startServer("notes", "--db", newFile())
  expect(await service.get("/notes")).toEqual({ status: "success", notes: [WELCOME], error: null })
  const events = await subscribe(`${service.url}/events`)
  const text = '\ufeffmilk\n\ndata: "forged"\r\n🥛'
  await service.put("/notes/shopping", text)
  await eventually(() => events.last()?.notes).toEqual([{ id: "shopping", text, pending: false }, WELCOME])
  expect(await service.kill("SIGTERM")).toMatchObject({ code: 143, stderr: "" })
  expect(await events.ended).toBe("whole")
})

test("with the upstream killed it serves the cache and takes edits, and catches up afterwards", async () => {
  const upstream = await startServer("upstream")
  const service = await startService(upstream.url, newFile(), "--max-age", 50)
  const events = await subscribe(`${service.url}/events`)
  await upstream.put("/notes/news", "from elsewhere")
  const cached = [{ id: "news", text: "from elsewhere", pending: false }, WELCOME]
  await eventually(() => events.last()?.notes).toEqual(cached)

  await upstream.kill()
  const offline = { status: "error", notes: cached, error: expect.stringContaining("fetch failed") }
  await eventually(() => service.get("/notes")).toEqual(offline)
  await eventually(events.all).toContainEqual(offline)
  expect((await service.put("/notes/welcome", "edited offline")).status).toBe(200)
  await service.printed(/Sync failed, will retry/, "stderr")
  expect((await service.get("/notes")).notes[1]).toEqual({
    id: "welcome",
    text: "edited offline",
    pending: true,
  })

  const restarted = await startServer("upstream", "--port", upstream.port)
  await eventually(() => restarted.get("/notes")).toMatchObject([{ id: "welcome", text: "edited offline" }])
  await eventually(() => service.get("/notes")).toEqual({
    status: "success",
    notes: [cached[0], { id: "welcome", text: "edited offline", pending: false }],
    error: null,
  })
})

test("a deletion made offline outlives a restart, and reaches the upstream and another service", async () => {
  const upstream = await startServer("upstream")
  const [db, other] = [newFile(), await startService(upstream.url)]
  const first = await startService(upstream.url, db)
  for (const service of [first, other]) expect((await service.get("/notes")).notes).toEqual([WELCOME])
  await first.kill()

  const offline = await startService(await mockUpstream(() => 503), db)
  expect(await (await offline.delete("/notes/welcome")).json()).toEqual({
    id: "welcome",
    deleted: true,
    pending: true,
  })
  expect((await offline.delete("/notes/welcome")).status).toBe(404)
  expect((await offline.get("/notes")).notes).toEqual([])
  await offline.kill()

  const online = await startService(upstream.url, db)
  await eventually(() => upstream.get("/notes")).toEqual([])
  await eventually(async () => (await other.get("/notes")).notes).toEqual([])
  await other.put("/notes/welcome", "back again")
  await eventually(async () => (await online.get("/notes")).notes).toEqual([
    { ...WELCOME, text: "back again" },
  ])
})

test.each([204, 404])(
  "a stale list does not bring back a note whose deletion was answered with %i",
  async (status) => {
    let deletions = 0
    const upstream = await mockUpstream(({ method }) =>
      method === "GET" ? [{ id: "a", text: "stale", version: 1 }] : (deletions++, status),
    )
    const service = await startService(upstream)
    expect((await service.get("/notes")).notes).toHaveLength(1)
    await service.delete("/notes/a")
    // One that the upstream refuses is not taken for done.
    await eventually(() => deletions).toBeGreaterThanOrEqual(status === 204 ? 1 : 2)
    expect(await service.get("/notes")).toEqual({ status: "success", notes: [], error: null })
  },
)

test("a file of the first schema opens, with its unsent edit, and its notes can be deleted", async () => {
  const db = newFile()
  const database = new DatabaseSync(db)
  database.exec(`CREATE TABLE notes (id TEXT PRIMARY KEY, text TEXT NOT NULL,
      version INTEGER NOT NULL DEFAULT 0, unsent_edits INTEGER NOT NULL DEFAULT 0) STRICT;
    INSERT INTO notes VALUES ('synced', 'old', 7, 0), ('unsent', 'waiting', 0, 2);
    PRAGMA user_version = 1`)
  database.close()
  const upstream = await startServer("upstream")
  const service = await startService(upstream.url, db)
  await eventually(() => upstream.get("/notes")).toContainEqual(expect.objectContaining({ text: "waiting" }))
  expect((await service.delete("/notes/synced")).status).toBe(200)
  expect((await service.get("/notes")).notes.map(({ id }) => id)).toEqual(["unsent", "welcome"])
})

test("SIGKILL in the middle of writes loses no acknowledged edit", async () => {
  const db = newFile()
  const down = await mockUpstream(() => 503)
  const acknowledged = []
  for (const round of [1, 2, 3]) {
    const service = await startService(down, db)
    const writers = [1, 2, 3, 4].map(async (writer) => {
      for (let n = 0; ; n++) {
        const id = `${round}-${writer}-${n}`
        const response = await service.put(`/notes/${id}`, `text ${id}`).catch(() => null)
        if (response === null) return
        expect(response.status).toBe(200)
        if (acknowledged.push(`text ${id}`) >= round * 20) service.child.kill("SIGKILL")
      }
    })
    await Promise.all([...writers, service.ended])
  }
  expect(acknowledged.length).toBeGreaterThanOrEqual(60)
  const upstream = await startServer("upstream")
  const service = await startService(upstream.url, db)
  const texts = (notes) => notes.map(({ text }) => text)
  expect(texts((await service.get("/notes")).notes)).toEqual(expect.arrayContaining(acknowledged))
  await eventually(async () => texts(await upstream.get("/notes"))).toEqual(
    expect.arrayContaining(acknowledged),
  )
})

test("an edit made while an earlier one is on its way is sent too, and a stale list undoes neither", async () => {
  const sent = []
  const held = Promise.withResolvers()
  const upstream = await mockUpstream(async ({ method, id, text }) => {
    if (method === "GET") return [{ id: "a", text: "stale", version: 1 }]
    const version = sent.push(text) + 1
    await held.promise
    return { id, text, version }
  })
  const service = await startService(upstream)
  await service.put("/notes/a", "first")
  await eventually(() => sent).toEqual(["first"])
  await service.put("/notes/a", "second")
  expect((await service.get("/notes")).notes).toEqual([{ id: "a", text: "second", pending: true }])
  held.resolve()
  await eventually(() => service.get("/notes")).toMatchObject({ notes: [{ text: "second", pending: false }] })
  expect(sent).toEqual(["first", "second"])
})

test("a refused note is retried with backoff, and holds up no other", async () => {
  const attempts = []
  const upstream = await mockUpstream(({ method, id, text }) => {
    if (method === "GET") return []
    if (id === "a" && attempts.push(performance.now())) return 422
    return { id, text, version: 1 }
  })
  const service = await startService(upstream)
  await service.put("/notes/a", "refused")
  await service.put("/notes/b", "fine")
  await eventually(async () => (await service.get("/notes")).notes.map(({ pending }) => pending)).toEqual([
    true,
    false,
  ])
  await eventually(() => attempts.length).toBeGreaterThanOrEqual(5)
  // 100 + 200 + 400 + 800 ms, less the jitter. A slow machine only adds to it.
  expect(attempts[4] - attempts[0]).toBeGreaterThan(1000)
})

test("an upstream that hangs or talks nonsense is an error, and the cache stays", async () => {
  let answer = [{ id: "a", text: "cached", version: 1 }]
  const upstream = await mockUpstream(() => answer)
  const db = newFile()
  const failed = (error) => ({
    status: "error",
    notes: [{ id: "a", text: "cached", pending: false }],
    error: expect.stringContaining(error),
  })
  const service = await startService(upstream, db)
  expect((await service.get("/notes")).status).toBe("success")
  answer = [{ id: "a", text: "half of a bad list", version: 2 }, { id: "../b" }]
  await eventually(() => service.get("/notes")).toEqual(failed("without a valid id"))
  await service.kill()

  answer = new Promise(() => {})
  const impatient = await startService(upstream, db, "--timeout", 50)
  expect(await impatient.get("/notes")).toEqual(failed("did not answer in 50 ms"))
})

test("listeners share one refresh, and a fresh cache needs none", async () => {
  let fetches = 0
  const upstream = await mockUpstream(() => (fetches++, []))
  const service = await startService(upstream, newFile(), "--max-age", 3_600_000)
  const listeners = await Promise.all([1, 2, 3].map(() => subscribe(`${service.url}/events`)))
  for (const listener of listeners) await eventually(() => listener.last()?.status).toBe("success")
  expect((await service.get("/notes")).status).toBe("success")
  expect(fetches).toBe(1)
})

test("search text stays text, and the results follow the store", async () => {
  const service = await startServer("notes", "--db", newFile(), "--debounce", 0)
  const notes = { a: "100% CRÈME", b: "snake_case", c: "it's; DROP TABLE notes --", d: "back\\slash" }
  for (const [id, text] of Object.entries(notes)) await service.put(`/notes/${id}`, text)
  const search = await subscribe(`${service.url}/search/me`)
  const found = () => [
    search.last()?.query,
    search
      .last()
      ?.notes.map(({ id }) => id)
      .join(""),
  ]
  const cases = { "%": "a", _: "b", "'s; drop": "c", "\\": "d", "' OR 1=1 --": "", "": "abcd", crème: "a" }
  for (const [query, ids] of Object.entries(cases)) {
    await service.put("/search/me", query)
    await eventually(found).toEqual([query, ids])
  }
  await service.put("/notes/e", "more crème")
  await eventually(found).toEqual(["crème", "ae"])

  expect((await fetch(`${service.url}/search/me`)).status).toBe(409)
  search.close()
  await eventually(async () => (await service.put("/search/me", "x")).status).toBe(404)
})

test("a search does not run while the typing goes on", async () => {
  const service = await startServer("notes", "--db", newFile(), "--debounce", 3_600_000)
  const search = await subscribe(`${service.url}/search/me`)
  for (const query of ["m", "mi", "milk"]) expect((await service.put("/search/me", query)).status).toBe(200)
  await service.kill("SIGTERM")
  expect([await search.ended, search.all()]).toEqual(["whole", []])
})

test("bad requests are refused and change nothing", async () => {
  const service = await startServer("notes", "--db", newFile())
  const refusals = [
    ["/notes/a%20b", "text", 400],
    ["/notes/", "text", 400],
    ["/notes/a", Buffer.from([0xff]), 400],
    ["/notes/a", "a\0b", 400],
    ["/notes/a", "x".repeat(1_000_000), 413],
    ["/nowhere", "text", 404],
  ]
  for (const [path, body, status] of refusals) {
    const response = await service.put(path, body)
    expect([response.status, await response.json()]).toEqual([status, { error: expect.any(String) }])
  }
  expect((await service.get("/notes")).notes).toEqual([WELCOME])
})

test("the file carries its schema version, and one service has it at a time", async () => {
  const db = newFile()
  const service = await startServer("notes", "--db", db)
  const second = await startApp("notes", "--port", 0, "--db", db).ended
  expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining("database is locked") })
  await service.kill("SIGINT")
  const database = new DatabaseSync(db)
  expect(database.prepare("PRAGMA user_version").get().user_version).toBe(2)
  database.close()
})

test.each([
  ["PRAGMA user_version = 3", "its schema version is 3, and this program knows only up to 2"],
  ["CREATE TABLE accounts (id)", "it belongs to another program"],
  [null, "file is not a database"],
])("a file made by %s is refused and left as it was", async (sql, message) => {
  const db = newFile()
  if (sql === null) writeFileSync(db, "just some text, long enough to be taken for a header")
  else {
    const database = new DatabaseSync(db)
    database.exec(sql)
    database.close()
  }
  const before = readFileSync(db)
  const { code, stderr } = await startApp("notes", "--port", 0, "--db", db).ended
  expect([code, stderr]).toEqual([2, expect.stringContaining(`Cannot open ${db}: ${message}`)])
  expect(readFileSync(db)).toEqual(before)
})

test.each([
  [["--port", "http"], "--port must be a whole number"],
  [["--upstream", "nowhere"], "--upstream must be a URL"],
  [["--db", ""], "--db must name a file"],
  [["--prot", "1"], "Usage:"],
])("%j is refused", async (args, message) => {
  expect(await startApp("notes", ...args).ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  })
})

import { describe, expect, test } from "vitest"
import { runMain } from "korou/node"
import { startProgram } from "./processes.ts"

const untilSignalled = (cleanup, options = "{}") => `
  runMain(${options}, function* () {
    launch(CoroutineName("child"), function* () {
      try { console.log("ready"); yield* delay("1 hour") } finally { ${cleanup} }
    })
    try { yield* delay("1 hour") } finally { console.log("root cleaned") }
  })`
const slowCleanup = (time) =>
  `console.log("cleaning"); yield* withContext(NonCancellable, () => delay(${time})); console.log("child cleaned")`

async function signalled(source, signal) {
  const program = startProgram(source)
  await program.printed(/ready/)
  program.child.kill(signal)
  return program
}

describe("signals", () => {
  test.each([
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ])("%s runs every finally and exits with %i", async (signal, code) => {
    const program = await signalled(`setInterval(() => {}, 1000); ${untilSignalled(slowCleanup(20))}`, signal)
    expect(await program.ended).toEqual({
      code,
      stdout: "ready\ncleaning\nroot cleaned\nchild cleaned\n",
      stderr: "",
    })
  })

  test("a second signal exits at once", async () => {
    const program = await signalled(untilSignalled(slowCleanup(3_600_000)), "SIGINT")
    await program.printed(/cleaning/)
    program.child.kill("SIGINT")
    expect(await program.ended).toMatchObject({
      code: 130,
      stdout: expect.not.stringContaining("child cleaned"),
    })
  })

  test("in a terminal, a Ctrl-C that npm forwards again counts once", async () => {
    const { code, stdout } = await startProgram(`
      process.stderr.isTTY = true
      performance.now = ((now) => () => now)(performance.now())
      runMain(function* () {
        try {
          process.emit("SIGINT")
          process.emit("SIGINT")
        } finally { console.log("cleaned") }
      })`).ended
    expect([code, stdout]).toEqual([130, "cleaned\n"])
  })

  test("the grace period ends cleanup that takes too long, and says what was left", async () => {
    const program = await signalled(untilSignalled(slowCleanup(3_600_000), "{ gracePeriod: 100 }"), "SIGTERM")
    const { code, stderr } = await program.ended
    expect(code).toBe(143)
    expect(stderr).toMatch(/grace period of 100 ms[^]*child#\d+/)
  })

  test("a failure during cleanup is printed and exits with 1", async () => {
    const program = await signalled(untilSignalled(`throw new Error("flush failed")`), "SIGTERM")
    expect(await program.ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("Error: flush failed"),
    })
  })

  test("SIGUSR2 prints the coroutines, requests included, and the program goes on", async () => {
    const program = startProgram(`
      runMain(() => serve(requestHandler(function* (_, response) {
        console.log("handling")
        yield* awaitCancellation()
      }), { drainTimeout: 0, onListening: ({ url }) => console.log(url) }))`)
    const [url] = await program.printed(/http\S+(?=\n)/)
    const response = fetch(`${url}/slow?token=secret`)
    await program.printed(/handling/)
    program.child.kill("SIGUSR2")
    await program.printed(/GET \/slow#\d+/, "stderr")
    program.child.kill("SIGTERM")
    expect((await response).status).toBe(503)
    expect(await program.ended).toMatchObject({ code: 143, stderr: expect.not.stringContaining("secret") })
  })
})

describe("how it ends", () => {
  test("success resolves, gives the signals back and keeps process.exitCode", async () => {
    const program = startProgram(`
      await runMain(CoroutineName("main"), function* () {
        launch(function* () { yield* delay(5); console.log(currentCoroutineContext().get(CoroutineName).name) })
        process.exitCode = 7
      })
      console.log(["SIGINT", "SIGTERM", "SIGUSR2"].map((signal) => process.listenerCount(signal)).join())`)
    expect(await program.ended).toEqual({ code: 7, stdout: "main\n0,0,0\n", stderr: "" })
  })

  test.each([
    [`throw new Error("outer", { cause: new Error("inner") })`, /Error: outer[^]*Error: inner/],
    [`throw undefined`, /runMain failed with undefined/],
    [`yield* withTimeout(1, () => delay(60_000))`, /TimeoutCancellationException/],
    [`yield* CompletableDeferred().await()`, /DeadlockException: runMain can never finish/],
    [`yield* withContext(NonCancellable, awaitCancellation)`, /DeadlockException: runMain can never finish/],
  ])("`%s` exits with 1", async (body, message) => {
    const { code, stderr } = await startProgram(`await runMain(function* () { ${body} })`).ended
    expect(stderr).toMatch(message)
    expect(code).toBe(1)
  })

  test("output that is still queued is written before the exit", async () => {
    const program = startProgram(
      `runMain(() => { process.stdout.write("x".repeat(4e6)); throw new Error("late") })`,
    )
    const { code, stdout } = await program.ended
    expect([code, stdout.length]).toEqual([1, 4e6])
  })

  test("bad arguments throw at the call and install nothing", () => {
    const listeners = process.listenerCount("SIGTERM")
    expect(() => runMain(async () => {})).toThrow(/must not be an async function/)
    expect(() => runMain({ grace: 1 }, () => {})).toThrow(/unknown option "grace"/)
    expect(() => runMain({ gracePeriod: "soon" }, () => {})).toThrow(/gracePeriod must be/)
    expect(process.listenerCount("SIGTERM")).toBe(listeners)
  })
})

test("platform services can be yielded, and what their scope holds is released at the end", async () => {
  const program = startProgram(`
    import { existsSync } from "node:fs"
    import { FileSystem, Path, Stdio, Terminal } from "effect"
    import { HttpClient } from "effect/http"
    import { ChildProcess, ChildProcessSpawner } from "effect/process"
    let folder
    await runMain(function* () {
      const files = yield* FileSystem.FileSystem
      folder = yield* files.makeTempDirectoryScoped()
      const file = (yield* Path.Path).join(folder, "note")
      yield* files.writeFileString(file, "from a file")
      const address = CompletableDeferred()
      const server = launch(() => serve(requestHandler(function* (_, response) {
        response.end(yield* (yield* FileSystem.FileSystem).readFileString(file))
      }), { onListening: ({ url }) => address.complete(url) }))
      const client = (yield* HttpClient.HttpClient).pipe(HttpClient.filterStatusOk)
      console.log(yield* (yield* client.get(yield* address.await())).text)
      server.cancel()
      const spawner = yield* ChildProcessSpawner.ChildProcessSpawner
      console.log((yield* spawner.string(ChildProcess.make(process.execPath, ["-p", "'from a child'"]))).trim())
      yield* (yield* Terminal.Terminal).display("on the terminal\\n")
      console.log(Array.isArray(yield* (yield* Stdio.Stdio).args))
    })
    console.log(existsSync(folder))`)
  expect(await program.ended).toEqual({
    code: 0,
    stdout: "from a file\nfrom a child\non the terminal\ntrue\nfalse\n",
    stderr: "",
  })
})

test("no fiber is made for a program and its requests until an Effect is yielded", async () => {
  const program = startProgram(`
    import * as Effect from "effect/Effect"
    const nextId = () => Effect.runSync(Effect.fiberId)
    const before = nextId()
    await runMain(function* () {
      const address = CompletableDeferred()
      const server = launch(() => serve(requestHandler(function* (_, response) {
        yield* delay(1)
        response.end()
      }), { onListening: ({ url }) => address.complete(url) }))
      yield* awaitPromise(fetch(yield* address.await()))
      server.cancel()
    })
    const between = nextId()
    await runMain(() => Effect.sleep(1))
    console.log(between - before - 1, nextId() - between - 1)`)
  expect(await program.ended).toEqual({ code: 0, stdout: "0 1\n", stderr: "" })
})

test.runIf(Number.parseInt(process.versions.node) >= 24)(
  "a fetchHandler first made during a request finds its server",
  async () => {
    const program = startProgram(`
    import { getRequestListener } from "@hono/node-server"
    import { fetchHandler } from "korou"
    const name = () => new Response(currentCoroutineContext().get(CoroutineName).name)
    const app = getRequestListener((request) => fetchHandler(name)(request))
    runMain(CoroutineName("api"), function* () {
      const address = CompletableDeferred()
      const server = launch(() => serve(app, { onListening: ({ url }) => address.complete(url) }))
      console.log(yield* awaitPromise(fetch(yield* address.await()).then((response) => response.text())))
      server.cancel()
    })`)
    expect(await program.ended).toEqual({ code: 0, stdout: "api\n", stderr: "" })
  },
)

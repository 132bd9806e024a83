import { constants } from "node:os"
import { runMain } from "korou/node"
import { describe, expect, test } from "vitest"
import { startProgram } from "./processes.ts"

/** A program that runs `work` and then waits, and whose cleanup suspends. */
const program = (work, options = "{}") => `
  import { writeSync } from "node:fs"
  runMain(${options}, function* () {
    try {
      ${work}
      yield* delay("1 hour")
    } finally {
      console.log("cleaning")
      yield* withContext(NonCancellable, () => delay(20))
      writeSync(2, "cleaned\\n")
    }
  })`

async function ready(source) {
  const started = startProgram(source)
  await started.printed(/ready/)
  return started
}

const READY = `console.log("ready")`

describe("a closed stdout", () => {
  test.each([
    ["console.log", `for (;;) { console.log("ready"); yield* delay(1) }`],
    ["stdout.write", `for (;;) { process.stdout.write("ready"); yield* delay(1) }`],
    ["pipe", `endless().pipe(process.stdout)`],
    ["pipeline", `yield* awaitPromise(pipeline(endless(), process.stdout))`],
    [
      "Effect's Stdio",
      `yield* Stream.run(Stream.forever(Stream.make("ready".repeat(1000))), (yield* Stdio.Stdio).stdout())`,
    ],
  ])("under %s cleans up, and exits with 141 without a word", async (_, work) => {
    const { child, ended } = await ready(`
      import { Readable } from "node:stream"
      import { pipeline } from "node:stream/promises"
      import * as Stdio from "effect/Stdio"
      import * as Stream from "effect/Stream"
      const endless = () => new Readable({ read() { setTimeout(() => this.push("ready"), 1) } })
      ${program(work)}`)
    child.stdout.destroy()
    expect(await ended).toMatchObject({ code: 141, stderr: "cleaned\n" })
  })

  test("is left to a program that handles it", async () => {
    const { child, ended } = await ready(`
      runMain(function* () {
        let errors = 0
        process.stdout.on("error", () => errors++)
        while (errors < 3) { console.log("ready"); yield* delay(1) }
        console.error("went on")
      })`)
    child.stdout.destroy()
    expect(await ended).toMatchObject({ code: 0, stderr: "went on\n" })
  })

  test("during the cleanup after a signal does not cut it short", async () => {
    const { child, ended } = await ready(program(READY))
    child.stdout.destroy()
    child.kill("SIGINT")
    expect(await ended).toMatchObject({ code: 130, stderr: "cleaned\n" })
  })

  test("is not confused with a broken pipe elsewhere", async () => {
    const work = `setTimeout(() => { throw Object.assign(new Error("write EPIPE"), { code: "EPIPE" }) })`
    const { code, stderr } = await startProgram(program(work)).ended
    expect([code, stderr]).toEqual([1, expect.stringMatching(/write EPIPE[^]*cleaned/)])
  })
})

describe("SIGHUP", () => {
  test("cleans up and exits with 129, even if it comes twice", async () => {
    const work = `process.kill(process.pid, "SIGHUP"); try { yield* delay("1 hour") } finally { process.emit("SIGHUP") }`
    expect(await startProgram(program(work)).ended).toMatchObject({ code: 129, stderr: "cleaned\n" })
  })

  test("is left to a program that listens for it, for as long as it does", async () => {
    const { child, ended, printed } = await ready(
      program(`process.once("SIGHUP", () => setImmediate(() => console.log("reloaded"))); ${READY}`),
    )
    child.kill("SIGHUP")
    await printed(/reloaded/)
    child.kill("SIGHUP")
    expect(await ended).toEqual({ code: 129, stdout: "ready\nreloaded\ncleaning\n", stderr: "cleaned\n" })
  })

  test("still ends a program whose library acts only when it listens alone", async () => {
    const library = `process.on("SIGHUP", () => process.listenerCount("SIGHUP") === 1 && process.exit(9))`
    const { child, ended } = await ready(program(`${library}; ${READY}`))
    child.kill("SIGHUP")
    expect((await ended).code).toBe(9)
  })
})

describe("what nothing catches", () => {
  test.each([
    [`setTimeout(() => { throw new Error("from a timer") })`, /^Error: from a timer/],
    [`setTimeout(() => { throw null })`, /^runMain failed with null/],
    [`Promise.reject(new Error("from a promise"))`, /^Error: from a promise/],
    [`Promise.reject("a string")`, /a string/],
    [
      `setTimeout(() => { throw new Error("first") }); Promise.reject(new Error("second"))`,
      /second[^]*first/,
    ],
  ])("`%s` is printed once, cleans up and exits with 1", async (work, message) => {
    const { code, stderr } = await startProgram(program(work)).ended
    expect(stderr).toMatch(message)
    expect(stderr).not.toContain("Cancellation")
    expect([code, stderr.endsWith("cleaned\n")]).toEqual([1, true])
  })

  test("has the grace period too", async () => {
    const work = `setTimeout(() => { throw new Error("x") }); yield* withContext(NonCancellable, () => delay("1 hour"))`
    const { code, stderr } = await startProgram(program(work, "{ gracePeriod: 10 }")).ended
    expect([code, stderr]).toEqual([1, expect.stringContaining("grace period of 10 ms")])
  })

  test.each([
    ["uncaughtException", `setTimeout(() => { throw new Error("mine") })`],
    ["unhandledRejection", `Promise.reject(new Error("mine"))`],
  ])("is left to a program that listens for %s", async (event, work) => {
    const { ended } = startProgram(`
      runMain(function* () {
        const seen = CompletableDeferred()
        process.on("${event}", (error) => seen.complete(error.message))
        ${work}
        console.log(yield* seen.await())
      })`)
    expect(await ended).toEqual({ code: 0, stdout: "mine\n", stderr: "" })
  })

  test("is Node's affair again once runMain has succeeded", async () => {
    const { ended } = startProgram(`
      const counts = () => [process, process.stdout, process.stderr].map((emitter) =>
        emitter.eventNames().filter((name) => name !== "beforeExit").map((name) => emitter.listenerCount(name))).join()
      const before = counts()
      await runMain(() => {})
      console.log(counts() === before)`)
    expect(await ended).toEqual({ code: 0, stdout: "true\n", stderr: "" })
  })
})

describe("dumpSignal", () => {
  test("by default the dump says what to do about nodemon", async () => {
    const { child, printed } = await ready(program(READY))
    child.kill("SIGUSR2")
    expect((await printed(/SIGUSR2.*\n/, "stderr"))[0]).toMatch(/nodemon --signal SIGTERM.*dumpSignal: null/)
  })

  test.each(["SIGQUIT", "SIGHUP", null])("with %s, SIGUSR2 stops the program", async (dumpSignal) => {
    const { child, ended, printed } = await ready(program(READY, JSON.stringify({ dumpSignal })))
    if (dumpSignal !== null) {
      child.kill(dumpSignal)
      await printed(/coroutine#1[^]*the program goes on/, "stderr")
    }
    child.kill("SIGUSR2")
    const { code, stderr } = await ended
    expect([code, stderr.endsWith("cleaned\n")]).toEqual([128 + constants.signals.SIGUSR2, true])
  })

  test.each(["SIGINT", "SIGKILL", "USR2", 12])("%j is refused", (dumpSignal) => {
    expect(() => runMain({ dumpSignal }, () => {})).toThrow(/dumpSignal must be/)
  })
})

describe("what a cancelled caller left behind", () => {
  const acquiring = (connect) => `
    import { withResource } from "korou"
    runMain(() => withResource(
      () => (process.emit("SIGTERM"), ${connect}),
      function* () { yield* delay(20); console.log("released") },
      () => {},
    ))`

  test("is finished before the exit", async () => {
    const { ended } = startProgram(acquiring("new Promise((resolve) => setTimeout(resolve, 100))"))
    expect(await ended).toEqual({ code: 143, stdout: "released\n", stderr: "" })
  })

  test.each([
    ["takes too long", "new Promise((resolve) => setTimeout(resolve, 3_600_000))"],
    ["can never end", "new Promise(() => {})"],
  ])("is printed if it %s", async (_name, connect) => {
    const stderr = expect.stringMatching(/has not finished:\n.*withResource left behind by coroutine#1/)
    expect(await startProgram(acquiring(connect)).ended).toEqual({ code: 143, stdout: "", stderr })
  })
})

import { cpSync, mkdirSync, realpathSync, rmSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { afterAll, beforeAll, expect, test } from "vitest"
import { runProcess } from "./support.ts"

const root = fileURLToPath(new URL("../../..", import.meta.url))
const scratch = join(root, ".cache", `copies-${process.pid}`)
const importOf = (path) => `await import(${JSON.stringify(pathToFileURL(join(scratch, path)).href)})`

beforeAll(() => {
  mkdirSync(scratch, { recursive: true })
  for (const part of ["dist", "package.json"]) {
    cpSync(join(root, part), join(scratch, "korou", part), { recursive: true })
    cpSync(join(realpathSync(join(root, "node_modules/effect")), part), join(scratch, "effect", part), {
      recursive: true,
      filter: (path) => !/\.(map|d\.ts)$/.test(path),
    })
  }
})

afterAll(() => rmSync(scratch, { recursive: true, force: true }))

test("two copies of Korou run side by side, and name each other when they meet", async () => {
  const { stdout } = await runProcess(`
    const other = ${importOf("korou/dist/index.js")}
    const inbox = other.Channel()
    const mixtures = [
      () => other.delay(1),
      () => K.flowOf(1).collect((item) => inbox.send(item)),
      () => other.launch(() => {}),
      () => K.launch(other.Job(), () => {}),
      () => K.awaitAll(other.CompletableDeferred(1)),
      () => K.merge(other.flowOf(1)).collect(),
    ]
    for (const block of mixtures) console.log(await K.runBlocking(block).catch((error) => error.message))
    console.log(await K.runBlocking(() => K.awaitPromise(other.runBlocking(() => "apart"))))`)
  const lines = stdout.trimEnd().split("\n")
  expect(lines.pop()).toBe("apart")
  expect(lines).toHaveLength(6)
  for (const line of lines) {
    expect(line).toContain("Two copies of Korou")
    expect(line).toMatch(/copies-\d+\/korou\/dist/)
    expect(line).toContain("packages/core/src")
  }
})

test("Effects of a second copy of effect fail, fork and are interrupted as under its Effect.gen", async () => {
  const { stdout } = await runProcess(`
    const Effect = ${importOf("effect/dist/Effect.js")}
    const say = (line) => Effect.sync(() => console.log(line))
    await Effect.runPromise(K.toEffect(function* () {
      try { yield* Effect.fail("caught") } catch (error) { console.log(error) }
      yield* Effect.forkChild(Effect.ensuring(Effect.never, say("child stopped")))
      yield* Effect.yieldNow
      console.log(yield* K.withTimeoutOrNull(5, () => Effect.ensuring(Effect.never, say("interrupted"))))
    }))
    console.log((await Effect.runPromiseExit(K.toEffect(() => Effect.die("bug")))).cause.reasons[0]._tag)`)
  expect(stdout).toBe("caught\ninterrupted\nnull\nchild stopped\nDie\n")
})

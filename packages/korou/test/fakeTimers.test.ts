import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { expect, test, vi } from "vitest"

const JEST = `
  const { LegacyFakeTimers, ModernFakeTimers } = await import("@jest/fake-timers")
  const { ModuleMocker } = await import("jest-mock")
  const options = { global: globalThis, config: {}, moduleMocker: new ModuleMocker(globalThis) }`

/** Each installs its fakes, and declares `restore`. */
const FAKES = {
  "node:test": `
    const { mock } = await import("node:test")
    mock.timers.enable()
    mock.method(performance, "now", () => 1e12)
    const restore = () => mock.reset()`,
  Jest: `${JEST}
    const timers = new ModernFakeTimers(options)
    timers.useFakeTimers({ doNotFake: ["nextTick"] })
    const restore = () => timers.useRealTimers()`,
  "Jest's legacy": `${JEST}
    const { nextTick } = process
    const timers = new LegacyFakeTimers({ ...options, timerConfig: { idToRef: (id) => id, refToId: (id) => id } })
    timers.useFakeTimers()
    process.nextTick = nextTick
    const restore = () => timers.useRealTimers()`,
}

const PROGRAM = `
  const { delay, GlobalScope, runBlocking, withTimeout, yieldNow } = await import("korou")
  const { runTest } = await import("korou/test")
  function* work() {
    yield* withTimeout("1 hour", () => delay(5))
    let isDue = false
    GlobalScope.launch(function* () { yield* delay(20); isDue = true })
    while (!isDue) yield* yieldNow()
    return "done"
  }
  const faked = await runBlocking(work)
  await runTest(() => delay("1 hour"))
  const begunWhileFaked = runBlocking(work)
  await Promise.resolve()
  restore()
  const results = [faked, await begunWhileFaked, await runBlocking(work)]
  GlobalScope.launch(() => delay("1 hour"))
  console.log(results.join())`

test.concurrent.for(Object.entries(FAKES))(
  "loaded under %s fake timers, Korou keeps real time before and after they are restored, and lets Node exit",
  async ([, fakes], { expect }) => {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--conditions=korou-source", "--input-type=module", "-e", fakes + PROGRAM],
      { cwd: import.meta.dirname, timeout: 50_000 },
    )
    expect(stdout).toBe("done,done,done\n")
  },
)

test("the same under Vitest's, which neither stall a delay nor cut it short", async () => {
  vi.useFakeTimers()
  const { delay, runBlocking } = await import("korou")
  const start = vi.getRealSystemTime()
  const waited = runBlocking(() => delay(50))
  await vi.advanceTimersByTimeAsync(60_000)
  await waited
  expect(vi.getRealSystemTime() - start).toBeGreaterThanOrEqual(49)
  vi.useRealTimers()
  await expect(runBlocking(() => delay(5))).resolves.toBeUndefined()
})

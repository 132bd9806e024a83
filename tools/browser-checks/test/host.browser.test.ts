import { expect, test } from "vitest"
import { eventually, load, withBrowser, withProject } from "./support.ts"

const openPage = withBrowser()
const project = withProject()

async function openKorou(prelude = "") {
  const { page, errors } = await openPage()
  await page.evaluate(prelude)
  await load(page, project, `export * from "korou"`)
  return { page, errors }
}

test("10,000 yielding coroutines give way by message, and timers and frames go on", async () => {
  const { page } = await openKorou(`{
    const real = setTimeout
    window.timeouts = 0
    window.realTimeout = real
    window.setTimeout = (...parameters) => (timeouts++, real(...parameters))
  }`)
  const result = await page.evaluate(async () => {
    const { launch, runBlocking, yieldNow } = app
    const seen = { ticks: 0, frames: 0 }
    const tick = () => ++seen.ticks < 10 && realTimeout(tick)
    const frame = () => ++seen.frames < 10 && requestAnimationFrame(frame)
    await runBlocking(function* () {
      for (let n = 0; n < 10_000; n++)
        launch(function* () {
          while (seen.ticks < 10 || seen.frames < 10) yield* yieldNow()
        })
      tick()
      frame()
    })
    return { ...seen, timeouts }
  })
  expect(result).toEqual({ ticks: 10, frames: 10, timeouts: 0 })
})

test("a host with no MessageChannel falls back on timers", async () => {
  const { page } = await openKorou("delete window.MessageChannel")
  const result = page.evaluate(() =>
    app.runBlocking(function* () {
      const timer = app.launch(() => app.delay(20))
      while (timer.isActive) yield* app.yieldNow()
      return "done"
    }),
  )
  expect(await result).toBe("done")
})

test("an uncaught failure reaches the error listeners as itself, unless a handler takes it", async () => {
  const { page, errors } = await openKorou()
  const heard = await page.evaluate(async () => {
    const [heard, failure] = [[], new Error("uncaught")]
    addEventListener("error", ({ error }) => heard.push(error === failure))
    const fail = (error) =>
      app.GlobalScope.launch(() => {
        throw error
      })
        .asPromise()
        .catch(() => {})
    await fail(failure)
    await fail(new app.CancellationException("no failure"))
    app.setDefaultExceptionHandler((_, { message }) => heard.push(message))
    await fail(new Error("handled"))
    return heard
  })
  expect(heard).toEqual([true, "handled"])
  await eventually(() => errors).toEqual(["uncaught"])
})

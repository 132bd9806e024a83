import { expect, test } from "vitest"
import { runProcess } from "./support.ts"

test("siblings that start in one async context keep what each enters apart", async () => {
  const { stdout } = await runProcess(`
    const storage = new (await import("node:async_hooks")).AsyncLocalStorage()
    const report = function* () { yield* K.yieldNow(); console.log(storage.getStore()) }
    await storage.run("root", () => K.runBlocking(function* () {
      K.launch(() => { storage.enterWith("entered"); K.launch(report) })
      K.launch(report)
      storage.run("own", () => K.launch(report))
      storage.exit(() => K.launch(report))
    }))`)
  expect(stdout).toBe("root\nown\nundefined\nentered\n")
})

test("an async hook that is enabled late sees a resource for each coroutine", async () => {
  const { stdout } = await runProcess(`
    const { createHook, executionAsyncResource } = await import("node:async_hooks")
    await K.runBlocking(function* () {
      K.launch(() => {})
      let request
      createHook({ init(_id, _type, _trigger, resource) { resource.request = request } }).enable()
      for (request of ["a", "b"]) K.launch(() => console.log(executionAsyncResource().request))
    })`)
  expect(stdout).toBe("a\nb\n")
})

import { Controller, Get, Module } from "@nestjs/common"
import { NestFactory } from "@nestjs/core"
import { expect, test } from "vitest"
import { importRecipe } from "./page.ts"
import { endless } from "./serving.ts"

const { AppModule } = await importRecipe("NestJS (0.2.0)")

/** The recipe's application, with two more routes: an async one, and one that waits to be cancelled. */
async function startApp() {
  const { handle, ...probe } = endless()
  class Probes {
    async plain() {
      return ["plain"]
    }

    *endless() {
      yield* handle()
    }
  }
  Controller()(Probes)
  for (const name of ["plain", "endless"])
    Get(name)(Probes.prototype, name, Object.getOwnPropertyDescriptor(Probes.prototype, name))
  // oxlint-disable-next-line typescript/no-extraneous-class -- Nest's modules are empty classes
  class Root {}
  Module({ imports: [AppModule], controllers: [Probes] })(Root)
  const app = await NestFactory.create(Root, { logger: false, abortOnError: false })
  await app.listen(0, "127.0.0.1")
  const url = await app.getUrl()
  const get = async (path, signal) => {
    const response = await fetch(url + path, { signal })
    return [response.status, await response.json()]
  }
  return { app, get, ...probe }
}

test("a generator method answers, its exception reaches Nest's filter, and other methods are untouched", async () => {
  const { app, get } = await startApp()
  expect(await get("/reports/daily")).toEqual([200, { name: "daily" }])
  expect(await get("/reports/other")).toEqual([404, { message: "Not Found", statusCode: 404 }])
  expect(await get("/plain")).toEqual([200, ["plain"]])
  await app.close()
})

test("a client that leaves cancels the method", async () => {
  const { app, get, started, cleaned, log } = await startApp()
  const leave = new AbortController()
  void started.then(() => leave.abort())
  await expect(get("/endless", leave.signal)).rejects.toThrow("aborted")
  await cleaned
  expect(log).toEqual(["cleaned"])
  await app.close()
})

test("closing the application waits for the cleanup, and the client gets a 503", async () => {
  const { app, get, started, log } = await startApp()
  const answer = get("/endless")
  await started
  await app.close()
  expect([log, (await answer)[0]]).toEqual([["cleaned"], 503])
})

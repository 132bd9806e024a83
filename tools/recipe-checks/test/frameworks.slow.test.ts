import { Controller, Get, Module, Param } from "@nestjs/common"
import { NestFactory } from "@nestjs/core"
import Koa from "koa"
import { awaitPromise } from "korou"
import { serve } from "korou/node"
import { describe, expect, test } from "vitest"
import { importRecipe } from "./page.ts"
import { endless, startServer, testServing } from "./serving.ts"

const { coroutine } = await importRecipe("Koa")
const { serveNest } = await importRecipe("NestJS")

const optionsOf = (drainTimeout, onReady) => ({
  drainTimeout,
  onListening: ({ url }) =>
    onReady(async (text, signal) => {
      const response = await fetch(`${url}/${text}`, { signal })
      if (!response.ok) throw new Error(`Status ${response.status}`)
      return response.text()
    }),
})

describe("Koa", () => {
  function serveOne(handle, drainTimeout, onReady) {
    const app = Object.assign(new Koa(), { silent: true }).use(
      coroutine(function* (ctx) {
        ctx.body = yield* handle(ctx.path.slice(1))
      }),
    )
    return serve(app.callback(), optionsOf(drainTimeout, onReady))
  }

  testServing({ serveOne, failed: "Status 500", cutShort: "Status 503" })
})

describe("NestJS", () => {
  function* serveOne(handle, drainTimeout, onReady, onModuleDestroy) {
    class Shop {
      onModuleDestroy = onModuleDestroy

      order(text) {
        return handle(text)
      }
    }
    Controller()(Shop)
    Param("text")(Shop.prototype, "order", 0)
    Get(":text")(Shop.prototype, "order", Object.getOwnPropertyDescriptor(Shop.prototype, "order"))
    // oxlint-disable-next-line typescript/no-extraneous-class -- Nest's modules are empty classes
    class Root {}
    Module({ controllers: [Shop] })(Root)
    const app = yield* awaitPromise(NestFactory.create(Root, { logger: false, abortOnError: false }))
    yield* serveNest(app, optionsOf(drainTimeout, onReady))
  }

  testServing({ serveOne, failed: "Status 500", cutShort: "Status 503" })

  test("an async method works as before", async () => {
    const { client } = await startServer((onReady) => serveOne(async (text) => text, 10, onReady))
    expect(await client("tea")).toBe("tea")
  })

  test("Nest's shutdown hooks run after the drain", async () => {
    const { handle, started, log } = endless()
    const { client, stop } = await startServer((onReady) =>
      serveOne(handle, 10, onReady, () => log.push("hook")),
    )
    await Promise.allSettled([client("tea"), started.then(stop)])
    expect(log).toEqual(["cleaned", "hook"])
  })
})

import { createServer } from "vite"
import { expect, onTestFinished, test } from "vitest"
import { withBrowser, withProject } from "./support.ts"

const openPage = withBrowser()
const project = withProject()

// Vite cuts the types out, so each line is served higher up than it is written.
const MAIN = `import * as Effect from "effect/Effect"
import { Channel, CoroutineName, delay, launch, runBlocking, type Suspend } from "korou"
import { enableDebug, formatDump } from "korou/debug"

interface Order {
  readonly item: string
}

function* bake(orders: Channel<Order>): Suspend<void> {
  const order: Order = yield* orders.receive()
  throw new Error(\`No \${order.item}\`)
}

enableDebug()
export let dump = ""
export const stack = runBlocking(CoroutineName("main"), function* () {
  const orders = Channel<Order>()
  launch(CoroutineName("baker"), () => bake(orders))
  launch(CoroutineName("sleeper"), function* () {
    yield* Effect.never
  })
  yield* delay(5)
  dump = formatDump()
  delay(1)
  yield* orders.send({ item: "bread" })
}).catch((error: Error) => error.stack)
`

test.each([
  ["pre-bundled, as by default", {}],
  ["served from its package", { exclude: ["korou", "effect"] }],
])(
  "under Vite's dev server, with Korou %s, debug mode shows the user's lines",
  { timeout: 180_000 },
  async (_, optimizeDeps) => {
    project.write("src/main.ts", MAIN)
    project.write("index.html", `<script type="module" src="/src/main.ts"></script>`)
    const server = await createServer({
      root: project.folder,
      configFile: false,
      logLevel: "error",
      optimizeDeps,
      server: { host: "127.0.0.1", port: 0, forwardConsole: false },
    })
    onTestFinished(() => server.close())
    const [url] = (await server.listen()).resolvedUrls.local
    const { page, errors } = await openPage()
    const warning = page.waitForEvent("console", {
      predicate: (message) => message.type() === "warning",
      timeout: 0,
    })
    await page.goto(url, { timeout: 0 })
    const [stack, dump] = await page.evaluate(
      `import("/src/main.ts").then(async (app) => [await app.stack, app.dump])`,
    )

    expect(dump.replaceAll(/[\d.]+ m?s, /g, "").split("\n")).toEqual([
      "main#1 (Active) is running or ready to [made at /src/main.ts:16:22]",
      "  baker#2 (Active) waits to receive from channel#1 [at bake (/src/main.ts:10:38)]",
      expect.stringMatching(/^ {2}sleeper#3 .* \[at \/src\/main.ts:20:\d+\]$/),
    ])
    expect((await warning).text()).toMatch(/called delay and never ran it.*\n {4}at \/src\/main.ts:24:3$/)
    // The developer tools map an error's own positions.
    expect(
      stack
        .replaceAll(url, "")
        .replaceAll(/:\d+:\d+/g, "")
        .split("\n    "),
    ).toEqual([
      "Error: No bread",
      "at bake (src/main.ts)",
      "--- last received element came from main#1 ---",
      "at src/main.ts",
      "--- baker#2 launched in main#1 ---",
      "at src/main.ts",
      "--- main#1 launched ---",
      "at src/main.ts",
    ])
    expect(errors).toEqual([])
  },
)

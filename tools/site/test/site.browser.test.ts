import { execFile } from "node:child_process"
import { existsSync, globSync, mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { promisify } from "node:util"
import { eventually, withBrowser } from "@korou/browser-checks/test-support"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { root } from "../src/paths.ts"

const site = mkdtempSync(join(tmpdir(), "korou-site-"))
const newPage = withBrowser()
const read = (address) => readFileSync(join(site, address), "utf8")
const addresses = () => globSync("**/*.html", { cwd: site }).sort()

beforeAll(
  () => promisify(execFile)(process.execPath, [join(import.meta.dirname, "../src/main.ts"), site]),
  300_000,
)
afterAll(() => rmSync(site, { recursive: true }))

/** Opens a page from the disk, with no network. */
async function open(address, options) {
  const opened = await newPage({ offline: true, ...options })
  opened.page.setDefaultTimeout(100_000)
  await opened.page.goto(`${pathToFileURL(site)}/${address}`)
  return opened
}

const ended = (example) => example.locator(".status", { hasText: /Finished|Failed|Stopped/ }).textContent()

describe("the pages", { timeout: 300_000 }, () => {
  test("every page of docs/ is in the navigation", () => {
    const navigation = /<nav id="pages".*<\/nav>/.exec(read("index.html"))[0]
    const pages = globSync("**/*.md", { cwd: join(root, "docs") }).map((page) => page.replace(/md$/, "html"))
    expect(pages.length).toBeGreaterThan(20)
    expect(pages.filter((page) => !navigation.includes(`href="${page}"`))).toEqual([])
  })

  test("every link leads to a file and a heading of the site, and nothing loads from elsewhere", () => {
    const html = new Map(addresses().map((address) => [address, read(address)]))
    const dead = [...html].flatMap(([address, page]) =>
      [...page.matchAll(/<(\w+) [^>]*?(?:href|src)="([^"#]*)(?:#([^"]*))?"/g)]
        .filter(([, tag, path, id]) => {
          if (/^https?:/.test(path)) return tag !== "a"
          const target = path === "" ? address : join(dirname(address), path)
          return id ? !html.get(target)?.includes(` id="${id}"`) : !existsSync(join(site, target))
        })
        .map(([link]) => `${address}: ${link}`),
    )
    expect(dead).toEqual([])
  })

  test("no page is wider than a phone, whose menu leads to the others", async () => {
    const { page, errors } = await open("index.html", { viewport: { width: 360, height: 740 } })
    await page.getByLabel("Menu").click()
    await page.locator("#pages").getByText("Getting started").click()
    expect(await page.locator("h1").textContent()).toBe("Getting started")
    const wide = []
    for (const address of addresses()) {
      await page.goto(`${pathToFileURL(site)}/${address}`)
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) wide.push(address)
    }
    expect({ wide, errors }).toEqual({ wide: [], errors: [] })
  })

  test("one search finds the manual, the twins and the API", async () => {
    const { page } = await open("api/jobs.html")
    await page.keyboard.press("/")
    const found = () =>
      page
        .locator("#results a")
        .evaluateAll((links) => links.map(({ href }) => href.replace(/.*korou-site-\w+\//, "")))
    for (const [query, address] of [
      ["backpressure", "flows.html#backpressure"],
      ["rendezvous", "twins/08-channels.html#rendezvous"],
      ["flatMapLatst", "api/flow-operators.html#Flow.flatMapLatest"],
    ]) {
      await page.getByRole("combobox").fill(query)
      await eventually(found).toContain(address)
    }
    await page.getByRole("combobox").fill("launch")
    await page.keyboard.press("Enter")
    await page.waitForURL(/coroutines-and-scopes\.html#launch$/)
  })
})

describe("the playground", { timeout: 600_000 }, () => {
  async function playground() {
    const { page, errors } = await open("playground.html")
    const example = page.locator(".example")
    await ended(example)
    const start = async (program) => {
      await example.getByRole("textbox").fill(program)
      await example.getByRole("button", { name: "Run" }).click()
    }
    const output = () => example.locator(".output").textContent()
    const run = async (program) => (await start(program), [await ended(example), await output()])
    return { page, errors, example, start, run, output }
  }

  test("Run on a page's example shows its output, and Reset undoes an edit", async () => {
    const { page, errors } = await open("api/flow-operators.html")
    const example = page.locator('[id="Flow.map"] ~ .example').first()
    await example.getByRole("button", { name: "Run" }).click()
    expect([await ended(example), await example.locator(".output").textContent()]).toEqual([
      "Finished",
      "10\n20\n30\n",
    ])
    await example.getByRole("textbox").fill("nothing")
    await example.getByRole("button", { name: "Reset" }).click()
    expect(await example.getByRole("textbox").textContent()).toContain("flowOf(1, 2, 3)")
    expect(errors).toEqual([])
  })

  test("every program of the manual that has a Run button prints what its page says", async () => {
    const { page, run } = await playground()
    const manual = addresses().filter((address) => !/^api\/|^twins\/(?!01)/.test(address))
    const programs = await page.evaluate(
      (pages) =>
        pages.flatMap(([address, html]) =>
          [
            ...new DOMParser().parseFromString(html, "text/html").querySelectorAll(".example:has(+ .text)"),
          ].map((example) => ({
            address,
            program: example.dataset.program,
            output: `${example.nextElementSibling.textContent}\n`,
          })),
        ),
      manual.map((address) => [address, read(address)]),
    )
    expect(programs.length).toBeGreaterThan(30)
    for (const { address, program, output } of programs)
      expect.soft(await run(program), `${address}\n${program}`).toEqual(["Finished", output])
  })

  test("the timeline has each coroutine under its parent, with its waits and its end", async () => {
    const { example, run } = await playground()
    await run(`import { CoroutineName, delay, launch } from "korou"
      import { runTest } from "korou/test"
      await runTest(function* () {
        const sleeper = launch(CoroutineName("<i>sleeper"), () => delay("1 hour"))
        yield* delay(10)
        yield* sleeper.cancelAndJoin()
      })`)
    const rows = example.locator(".timeline .row")
    expect(await rows.locator(".name").allTextContents()).toEqual([
      expect.any(String),
      expect.stringMatching(/^<i>sleeper#/),
    ])
    expect(await rows.locator(".outcome").allTextContents()).toEqual(["completed", "cancelled"])
    expect(await rows.last().locator(".waiting").textContent()).toMatch(/delay/)
    await example.getByRole("button", { name: "Steps" }).click()
    const steps = await rows.evaluateAll((all) =>
      all.flatMap((row, index) =>
        [...row.querySelectorAll(".running")].map(({ style }) => [Number.parseFloat(style.left), index]),
      ),
    )
    expect(steps.toSorted(([first], [second]) => first - second).map(([, row]) => row)).toEqual([
      0, 1, 0, 1, 0,
    ])
  })

  test("a program that is stuck says so, and has a timeline when it is stopped", async () => {
    const { example, start, output } = await playground()
    await start('import { Channel, runBlocking } from "korou"\nawait runBlocking(() => Channel().receive())')
    await eventually(output).toMatch(/^Every coroutine is waiting[^]*to receive from channel/)
    await example.getByRole("button", { name: "Stop" }).click()
    expect(await ended(example)).toBe("Stopped")
    expect(await example.locator(".outcome").allTextContents()).toEqual(["unfinished"])
  })

  test("a forgotten yield* is told, and the program outlives a reload", async () => {
    const { page, example, run } = await playground()
    await run('import { delay } from "korou"\nfunction* own() { yield delay(1) }\nown()')
    expect(await example.locator(".problems").textContent()).toBe(
      "Line 2: Write `yield*`, with the star.\nLine 3: This call does nothing without `yield*` before it.",
    )
    await page.reload()
    expect(await example.getByRole("textbox").textContent()).toContain("function* own()")
  })

  test("what is printed stays text, and a mistake is told with its line", async () => {
    const { example, run, errors } = await playground()
    expect(await run('console.log("<b>bold</b>", new Map([[1, [2]]]))')).toEqual([
      "Finished",
      "<b>bold</b> Map(1) { 1 => [ 2 ] }\n",
    ])
    expect(await run("const a = 1\nconst = 2")).toEqual(["Failed", expect.stringMatching(/^Line 2: /)])
    expect(await run('type A = 1\n\nthrow new Error("no")')).toEqual([
      "Failed",
      expect.stringMatching(/^Uncaught Error: no\n.*line 3\)?\n$/),
    ])
    expect(await run('import "node:fs"')).toEqual([
      "Failed",
      expect.stringContaining('cannot import "node:fs"'),
    ])
    await run('import { delay } from "korou"\nconst call = delay("soon")')
    expect(await example.locator(".problems").textContent()).toMatch(/^Line 2: Argument of type '"soon"'/)
    expect(errors).toEqual([])
  })

  test("a program runs until its timers have, and Stop ends one that never would", async () => {
    const { example, start, run, output } = await playground()
    expect(await run('setTimeout(() => console.log("late"), 200)')).toEqual(["Finished", "late\n"])
    await start('for (;;) console.log("again")')
    await eventually(output).toMatch(/again\nOnly the first 1000 lines are shown.\n$/)
    await example.getByRole("button", { name: "Stop" }).click()
    expect(await ended(example)).toBe("Stopped")
    expect(await run("console.log(1)")).toEqual(["Finished", "1\n"])
  })
})

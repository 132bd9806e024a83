import { join } from "node:path"
import { startServer, temporaryFolder } from "@korou/tutorial/test-support"
import { expect, test } from "vitest"
import { eventually, withBrowser } from "./support.ts"

const openPage = withBrowser()
const WELCOME = "Hello from upstream"

async function openNotes(...args) {
  const db = join(temporaryFolder(), "notes.db")
  const start = (...more) => startServer("notes", "--db", db, "--max-age", 100, ...args, ...more)
  const service = await start()
  const { page, errors } = await openPage()
  await page.goto(service.url)
  const texts = () => page.locator(".text").allTextContents()
  await eventually(texts).toEqual([WELCOME])
  const click = (name, within = page) => within.getByRole("button", { name }).click()
  const add = async (text) => (await page.getByLabel("New note").fill(text), click("Add"))
  const card = (hasText) => page.getByRole("listitem").filter({ hasText })
  const banner = () => page.getByRole("status").allTextContents()
  return { service, start, page, errors, texts, click, add, card, banner }
}

test("a note is added, edited and deleted, and others' changes appear live", async () => {
  const { service, page, errors, texts, click, add, card } = await openNotes()
  await add("buy milk")
  await eventually(texts).toEqual(["buy milk", WELCOME])
  await eventually(() => page.getByLabel("New note").inputValue()).toBe("")

  await click("Edit", card("milk"))
  await page.getByLabel("Text").fill("buy oat milk")
  await page.keyboard.press("Control+Enter")
  await service.put("/notes/elsewhere", "from another client")
  await eventually(texts).toEqual(["buy oat milk", "from another client", WELCOME])

  await click("Delete", card(WELCOME))
  await service.delete("/notes/elsewhere")
  await eventually(texts).toEqual(["buy oat milk"])
  expect((await service.get("/notes")).notes).toMatchObject([{ text: "buy oat milk" }])
  expect(errors).toEqual([])
})

test("a note's text stays text, in the list and in a search", async () => {
  const { page, errors, texts, add } = await openNotes()
  const text = `<b>bold</b> &amp; <img src="x" onerror="document.title = 'ran'">\n(a.*) [\\`
  await add(text)
  await eventually(texts).toEqual([text, WELCOME])
  for (const query of ["<B>", "(a.*) [\\"]) {
    await page.getByLabel("Search").fill(query)
    await eventually(() => page.locator("mark").allTextContents()).toEqual([query.toLowerCase()])
    expect(await texts()).toEqual([text])
  }
  expect([await page.locator(".text :not(mark)").count(), await page.title(), errors]).toEqual([
    0,
    "Notes",
    [],
  ])
})

test("the search waits for the typing to stop, and its box keeps the caret", async () => {
  const { page, texts } = await openNotes()
  const search = page.getByLabel("Search")
  // In one task, so that no load on the machine can put a pause between the keys.
  const shownAtOnce = await search.evaluate(async (input) => {
    input.focus()
    for (const letter of "tea") document.execCommand("insertText", false, letter)
    await new Promise((resolve) => setTimeout(resolve))
    return document.querySelectorAll(".text").length
  })
  expect(shownAtOnce).toBe(1)
  await eventually(texts).toEqual([])
  await page.keyboard.press("Home")
  await page.keyboard.type("XY")
  expect(await search.inputValue()).toBe("XYtea")
  await page.getByText("No note contains “XYtea”.").waitFor()
})

test("without the upstream a banner shows and edits wait, and both clear when it is back", async () => {
  const upstream = await startServer("upstream")
  const { page, add, banner } = await openNotes("--upstream", upstream.url)
  expect(await banner()).toEqual([])
  await upstream.kill()
  await eventually(banner).toEqual([expect.stringContaining("will sync when the upstream is back")])
  await add("written offline")
  await page.getByText("Not synced").waitFor()
  await startServer("upstream", "--port", upstream.port)
  await eventually(banner).toEqual([])
  await page.getByText("Not synced").waitFor({ state: "detached" })
})

test("without the service the notes and the draft stay, and the page reconnects", async () => {
  const { service, start, page, errors, texts, click, add, banner } = await openNotes()
  await service.kill()
  await eventually(banner).toEqual([expect.stringContaining("service cannot be reached")])
  await add("a draft")
  expect(await page.getByRole("alert").textContent()).toContain("the note was not saved")
  expect(await texts()).toEqual([WELCOME])
  await start("--port", service.port)
  await eventually(banner).toEqual([])
  await click("Add")
  await eventually(texts).toEqual(["a draft", WELCOME])
  expect([await page.getByRole("alert").count(), errors]).toEqual([0, []])
})

test("the banner follows the browser's own network", async () => {
  const { page, banner } = await openNotes()
  await page.context().setOffline(true)
  await eventually(banner).toHaveLength(1)
  await page.context().setOffline(false)
  await eventually(banner).toEqual([])
})

test("a hidden page gives up its connection, and catches up when it is shown", async () => {
  const { service, page, texts } = await openNotes()
  // A headless page is never hidden, so the test says that it is.
  const become = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true })
      document.dispatchEvent(new Event("visibilitychange"))
    }, value)
  const closed = page.waitForEvent("requestfailed", (request) => request.url().endsWith("/events"))
  await become("hidden")
  await closed
  await service.put("/notes/later", "while hidden")
  expect(await texts()).toEqual([WELCOME])
  await become("visible")
  await eventually(texts).toEqual(["while hidden", WELCOME])
})

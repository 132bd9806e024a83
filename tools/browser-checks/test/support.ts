import { build } from "esbuild"
import { afterAll, beforeAll, expect, onTestFinished } from "vitest"
import { launchChromium } from "../src/chromium.ts"
import { makeProject } from "../src/project.ts"

export const eventually = (read) => expect.poll(read, { timeout: 40_000 })

/** One browser for the file. The function opens a page, whose `errors` are its uncaught ones. */
export function withBrowser() {
  let browser
  beforeAll(async () => void (browser = await launchChromium()), 120_000)
  afterAll(() => browser?.close(), 120_000)
  return async (options) => {
    const page = await browser.newPage(options)
    onTestFinished(() => page.context().close())
    const errors = []
    page.on("pageerror", (error) => errors.push(error.message))
    return { page, errors }
  }
}

/** One project for the file, with the built package and React installed. */
export function withProject() {
  const project = makeProject()
  afterAll(project.remove)
  return project
}

/** Bundles `source` in `project` and runs it in `page`, where its exports become the global `app`. */
export async function load(page, project, source) {
  const { outputFiles } = await build({
    absWorkingDir: project.folder,
    stdin: { contents: source, resolveDir: project.folder, loader: "tsx" },
    // An alias is resolved from the project, even for a file of the repository.
    alias: { korou: "korou" },
    jsx: "automatic",
    globalName: "app",
    bundle: true,
    write: false,
  })
  await page.addScriptTag({ content: outputFiles[0].text })
}

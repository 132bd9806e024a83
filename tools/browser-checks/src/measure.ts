// Prints the tables of docs/browser.md. `--sizes` leaves out the one that needs Chromium.
import { parseArgs } from "node:util"
import { busyPageTable } from "./busyPage.ts"
import { launchChromium } from "./chromium.ts"
import { makeProject } from "./project.ts"
import { sizeTable } from "./sizes.ts"

const { values } = parseArgs({ options: { sizes: { type: "boolean" } } })
const project = makeProject()
try {
  console.log(await sizeTable(project))
  if (!values.sizes) {
    await using browser = await launchChromium()
    console.log(`\nChromium ${browser.version()}\n\n${await busyPageTable(browser, project)}`)
  }
} finally {
  project.remove()
}

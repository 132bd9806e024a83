// Builds the site into the folder that the argument names, or else dist/. `--serve` also serves it and follows docs/.
import { readFileSync, rmSync } from "node:fs"
import { join, relative, resolve } from "node:path"
import { parseArgs } from "node:util"
import Eleventy, { type Config } from "@11ty/eleventy"
import { readReference } from "@korou/api-reference"
import { writeAssets, writePart } from "./assets.ts"
import { layout } from "./layout.ts"
import { renderMarkdown } from "./markdown.ts"
import { sectionsOf } from "./navigation.ts"
import { passagesOf } from "./passages.ts"
import { OUTSIDE_PAGES, root } from "./paths.ts"
import { twinPages } from "./twins.ts"

/** What Eleventy knows of a page. */
interface Data {
  readonly page: { readonly filePathStem: string; readonly rawInput: string }
  readonly source?: string
  readonly order?: number
  readonly content: string
  readonly collections: { readonly all: ReadonlyArray<{ readonly data: Data; readonly rawInput: string }> }
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    serve: { type: "boolean" },
    port: { type: "string", default: "8080" },
    start: { type: "string", default: "index.html" },
  },
})
const dist = join(import.meta.dirname, "../dist")
const out = resolve(positionals[0] ?? dist)
const reference = readReference()
const addressOf = ({ page }: Data): string => `${page.filePathStem.slice(1)}.html`

function addPages(config: Config): void {
  for (const [source, name] of Object.entries(OUTSIDE_PAGES))
    config.addTemplate(name, readFileSync(join(root, source), "utf8"), { source })
  config.addTemplate("playground.md", readFileSync(join(import.meta.dirname, "playground.md"), "utf8"))
  for (const [name, markdown] of twinPages()) config.addTemplate(`twins/${name}`, markdown)
  for (const [order, [name, markdown]] of [...reference.pages].entries())
    config.addTemplate(`api/${name}`, markdown, { order })
}

function renderPage(data: Data): string {
  const pages = data.collections.all.map((each) => ({
    address: addressOf(each.data),
    title: /^# (.*)/m.exec(each.rawInput)?.[1]?.replaceAll("`", "") ?? addressOf(each.data),
    order: each.data.order,
  }))
  return layout(data.content, addressOf(data), sectionsOf(pages))
}

function configure(config: Config): void {
  config.setTemplateFormats("md,11ty.js")
  config.addGlobalData("templateEngineOverride", "md")
  config.setUseGitIgnore(false)
  config.setLibrary("md", {
    render: (markdown, { source, page }: Data) =>
      renderMarkdown(markdown, {
        source: source ?? `docs${page.filePathStem}.md`,
        apiLinks: reference.links,
      }),
  })
  config.addTemplate("_includes/page.11ty.js", { render: renderPage })
  config.addGlobalData("layout", "page.11ty.js")
  config.addGlobalData("permalink", () => addressOf)
  config.addPassthroughCopy("docs/**/*.{svg,png,jsonl}")
  addPages(config)
  config.on("eleventy.after", ({ results }) => {
    // The reference's first page only lists the names that the others describe.
    const pages = results.map(({ url, content }) => ({
      address: url.slice(1).replace(/(^|\/)$/, "$1index.html"),
      content,
    }))
    const searched = pages.filter(({ address }) => address !== "api/index.html")
    writePart(
      out,
      "passages",
      searched.flatMap(({ address, content }) => passagesOf(address, content)),
    )
  })
}

if (out === dist) rmSync(dist, { recursive: true, force: true })
await writeAssets(out)
// Eleventy takes its paths from the working directory.
process.chdir(root)
const eleventy = new Eleventy("docs", relative(root, out), {
  config: configure,
  configPath: false,
  quietMode: true,
  runMode: flags.serve ? "serve" : "build",
})
if (flags.serve) {
  await eleventy.init()
  await eleventy.watch()
  await eleventy.serve(Number(flags.port))
} else {
  await eleventy.write()
  console.log(`Open ${join(out, flags.start)}`)
}

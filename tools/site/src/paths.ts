import { join, posix } from "node:path"

/** The repository's folder. */
export const root = join(import.meta.dirname, "../../..")

/** The pages from outside `docs/`, and the name that each has among those inside. */
export const OUTSIDE_PAGES: Readonly<Record<string, string>> = {
  "README.md": "index.md",
  "CHANGELOG.md": "changelog.md",
  "CONTRIBUTING.md": "contributing.md",
  "examples/tutorial/README.md": "twins/index.md",
}

/** The address within the site of a file of the repository, if the site has it. */
export function addressOf(file: string): string | undefined {
  const twin = /^examples\/tutorial\/twins\/([^/]+)\/\d+-([^.]+)/.exec(file)
  if (twin) return `twins/${twin[1]}.html#${twin[2]}`
  const name = OUTSIDE_PAGES[file] ?? /^docs\/(.*\.\w+)$/.exec(file)?.[1]
  return name?.replace(/\.md$/, ".html")
}

/** The link from one address to another. Every link is relative, so the site works in any folder, and from the disk. */
export function linkBetween(from: string, to: string): string {
  return posix.relative(posix.dirname(`/${from}`), `/${to}`)
}

/** `text`, fit for HTML. */
export function escape(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;")
}

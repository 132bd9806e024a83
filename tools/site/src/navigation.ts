import { readFileSync } from "node:fs"
import { join } from "node:path"
import { root } from "./paths.ts"

/** A page of the site. */
export interface Page {
  readonly address: string
  readonly title: string
  /** Its place in its section, if it was given one. */
  readonly order: number | undefined
}

/** A group of pages that are read in order. */
export interface Section {
  readonly title: string
  readonly pages: readonly Page[]
}

/** A page is in the first section that matches. */
const SECTIONS: Readonly<Record<string, RegExp>> = {
  Start: /^(index|getting-started|playground)\./,
  Guide: /^guide\//,
  Manual: /^(?!architecture|benchmarks|changelog|conformance|contributing)[^/]+$/,
  "API reference": /^api\//,
  "Kotlin twins": /^twins\//,
  Project: /./,
}

/** Sorts the pages into sections. Those of `docs/` follow the README's table, and the rest their file names. */
export function sectionsOf(pages: readonly Page[]): Section[] {
  const readme = readFileSync(join(root, "README.md"), "utf8")
  const rankOf = ({ address, order }: Page): number => {
    const mention = address.includes("/")
      ? -1
      : readme.lastIndexOf(`(docs/${address.replace(".html", ".md")})`)
    return order ?? (/(^|\/)index\./.test(address) ? -1 : mention < 0 ? readme.length : mention)
  }
  const sorted = pages.toSorted(
    (first, second) => rankOf(first) - rankOf(second) || first.address.localeCompare(second.address),
  )
  const titles = Object.keys(SECTIONS)
  const grouped = Map.groupBy(sorted, ({ address }) => titles.find((title) => SECTIONS[title]!.test(address)))
  return titles.flatMap((title) => (grouped.has(title) ? [{ title, pages: grouped.get(title)! }] : []))
}

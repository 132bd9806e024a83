import { readFileSync } from "node:fs"
import { join } from "node:path"
import type { Page, Section } from "./navigation.ts"
import { escape, linkBetween, root } from "./paths.ts"

const { version, description }: { version: string; description: string } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
)

const icon = (path: string): string =>
  `<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="${path}"/></svg>`
const MENU = icon("M3 5h14M3 10h14M3 15h14")
const SEARCH = icon("M13 13l4 4M3 8.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0")
const MOON = icon("M16.5 11.5A7 7 0 1 1 8.5 3.5a5.7 5.7 0 0 0 8 8z")

/** The headings of a page. A long reference page lists its exports without their members. */
function contentsOf(content: string, isReference: boolean): string {
  const headings = [
    ...content.matchAll(
      isReference ? /<(h2) id="([^"]+)">(.*?)<\/h2>/g : /<(h[23]) id="([^"]+)">(.*?)<\/h[23]>/g,
    ),
  ]
  const links = headings.map(
    ([, level, id, html]) =>
      `<a class="${level}" href="#${id}">${html!.replaceAll(/<[^>]+>|^Flow\./g, "")}</a>`,
  )
  return links.length < 2
    ? ""
    : `<nav class="contents" aria-label="On this page"><strong>On this page</strong>${links.join("")}</nav>`
}

/** The whole document around the `content` of the page at `address`. */
export function layout(content: string, address: string, sections: readonly Section[]): string {
  const to = (target: string): string => linkBetween(address, target)
  const pages = sections.flatMap((section) => section.pages)
  const position = pages.findIndex((page) => page.address === address)
  const page = pages[position]!
  const section = sections.find((each) => each.pages.includes(page))!
  const isHome = address === "index.html"
  const link = (target: Page): string =>
    `<a href="${to(target.address)}"${target === page ? ' aria-current="page"' : ""}>${target.address.endsWith("index.html") ? "Overview" : escape(target.title)}</a>`
  const neighbour = (relation: "prev" | "next", label: string, target: Page | undefined): string =>
    target
      ? `<a rel="${relation}" href="${to(target.address)}"><small>${label}</small>${escape(target.title)}</a>`
      : ""
  const tabs = sections
    .slice(1, -1)
    .map(
      (each) =>
        `<a href="${to(each.pages[0]!.address)}"${each === section ? ' aria-current="true"' : ""}>${each.title}</a>`,
    )
  const groups = sections.map((each, index) => {
    const isOpen = each === section || index === 0 || (section === sections[0] && index < 3)
    return `<details${isOpen ? " open" : ""}><summary>${each.title}</summary>${each.pages.map(link).join("")}</details>`
  })
  const invitation = `<p class="invitation"><a class="primary" href="${to(sections[1]!.pages[0]!.address)}">Start reading</a><a href="${to("getting-started.html")}">Install</a><a href="${to("playground.html")}">Playground</a></p>`
  const article = (isHome ? content.replace("</p>", `$&${invitation}`) : content).replaceAll(
    /(<h[23] id="([^"]+)">.*?)(<\/h[23]>)/g,
    '$1<a class="anchor" href="#$2" aria-label="Link to this section"></a>$3',
  )
  const kind = isHome ? "home" : address.split(/[/.]/)[0]
  return `<!doctype html>
<html lang="en" data-root="${to("index.html").replace("index.html", "")}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${isHome ? `Korou: ${escape(description)}` : `${escape(page.title)} · Korou`}</title>
<link rel="icon" href="${to("assets/logo.svg")}">
<link rel="stylesheet" href="${to("assets/style.css")}">
<script src="${to("assets/site.js")}"></script>
</head>
<body data-kind="${kind}" data-section="${section.title}">
<a class="skip" href="#content">Skip to the content</a>
<header>
<button id="menu" aria-label="Menu" aria-expanded="false" aria-controls="pages">${MENU}</button>
<a class="brand" href="${to("index.html")}"><img src="${to("assets/logo.svg")}" alt="" width="26" height="26">Korou<small>${version}</small></a>
<nav aria-label="Sections">${tabs.join("")}<a href="${to("playground.html")}">Playground</a></nav>
<button id="find" aria-label="Search">${SEARCH}<span>Search</span><kbd>/</kbd></button>
<button id="scheme" aria-label="Switch between light and dark">${MOON}</button>
</header>
<div class="frame">
<nav id="pages" aria-label="Pages">${groups.join("")}</nav>
<main id="content">
<article>${article}</article>
<footer>${neighbour("prev", "Previous", pages[position - 1])}${neighbour("next", "Next", pages[position + 1])}</footer>
</main>
${contentsOf(content, kind === "api")}
</div>
<dialog id="search" aria-label="Search" closedby="any">
<form method="dialog">${SEARCH}<input type="search" placeholder="Search the guide, the manual and the API" aria-label="Search" autocomplete="off" autocapitalize="off" spellcheck="false" role="combobox" aria-expanded="true" aria-controls="results"><button type="button">Close</button></form>
<div id="results" role="listbox"></div>
</dialog>
</body>
</html>
`
}

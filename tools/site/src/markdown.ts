import { readFileSync } from "node:fs"
import { join, posix } from "node:path"
import { exampleOf } from "@korou/api-reference/examples"
import Slugger from "github-slugger"
import MarkdownIt, { type Token } from "markdown-it"
import { highlight, highlightSignatures } from "./highlight.ts"
import { canRunInPage } from "./modules.ts"
import { addressOf, escape, linkBetween, root } from "./paths.ts"

/** What rendering needs to know of a page. */
export interface Place {
  /** Its path in the repository, which its links are relative to. */
  readonly source: string
  /** Where each name of the API is described, relative to `docs/api/`. */
  readonly apiLinks: ReadonlyMap<string, string>
}

const markdownIt = new MarkdownIt({ html: true })
const { rules } = markdownIt.renderer
rules.table_open = () => '<div class="table" tabindex="0"><table>'
rules.table_close = () => "</table></div>"

/** The site's link for one that `source` makes in the repository, or undefined if the site lacks the file. */
function linkFrom(source: string, target: string): string | undefined {
  if (/^(\w+:|#)/.test(target)) return target
  const [path = "", fragment] = target.split("#")
  const address = addressOf(posix.join(posix.dirname(source), path))
  return address && linkBetween(addressOf(source)!, address) + (fragment ? `#${fragment}` : "")
}

function apiLink({ source, apiLinks }: Place, name: string): string | undefined {
  const target = apiLinks.get(name)
  return target && linkFrom(source, posix.relative(posix.dirname(source), `docs/api/${target}`))
}

/** The link for a name in running text. A plain word such as `first` is an operator only on a page about flows. */
function mentionLink(place: Place, name: string): string | undefined {
  const isPlainWord = /^[a-z]+$/.test(name)
  if (name === "async" || name === "catch" || (isPlainWord && place.source.startsWith("docs/api/")))
    return undefined
  const mayBeOperator = !isPlainWord || place.source.includes("flow")
  const link = apiLink(place, name) ?? (mayBeOperator ? apiLink(place, `Flow.${name}`) : undefined)
  return link?.includes("supporting-types") ? undefined : link
}

function replaceWithHtml(token: Token, html: string): void {
  Object.assign(token, { type: token.block ? "html_block" : "html_inline", content: html, children: null })
}

/** A heading has the id that GitHub gives it, so the same links work in both, unless it ends in `{#id}`. */
function identify(heading: Token, { children }: Token, slugger: Slugger): void {
  const last = children!.at(-1)!
  const [, text, id] = /^(.*) \{#(.+)\}$/.exec(last.content) ?? []
  if (text !== undefined) last.content = text
  heading.attrSet("id", id ?? slugger.slug(children!.map(({ content }) => content).join("")))
}

/** A drawn picture describes itself, and on a phone it scrolls rather than shrink past reading. */
function pictureOf(image: Token, { source }: Place): string {
  const target = String(image.attrGet("src"))
  const file = posix.join(posix.dirname(source), target)
  const svg = file.endsWith(".svg") ? readFileSync(join(root, file), "utf8") : ""
  const [size = "", width = 0] = /width="(\d+)" height="\d+"/.exec(svg) ?? []
  const alt = /<desc>(.*)<\/desc>/.exec(svg)?.[1] ?? escape(image.content)
  const style = `min-width:${Math.round(Number(width) * 0.6)}px`
  return `<span class="picture"><img src="${linkFrom(source, target)}" alt="${alt}" ${size} style="${style}" loading="lazy"></span>`
}

function relink(children: readonly Token[], place: Place): void {
  let open: Token | undefined
  for (const token of children) {
    if (token.type === "image") replaceWithHtml(token, pictureOf(token, place))
    if (token.type === "link_open") {
      open = token
      const target = String(token.attrGet("href"))
      const link = linkFrom(place.source, target)
      if (link !== undefined) token.attrSet("href", link)
      else
        Object.assign(token, {
          tag: "span",
          attrs: [["title", `In the package: ${posix.join(posix.dirname(place.source), target)}`]],
        })
    }
    if (token.type === "link_close") [token.tag, open] = [open!.tag, undefined]
    const link = token.type === "code_inline" && !open && mentionLink(place, token.content)
    if (link)
      replaceWithHtml(token, `<a class="api" href="${link}"><code>${escape(token.content)}</code></a>`)
  }
}

function codeOf({ info, content }: Token, place: Place): string {
  const [language = "", tag] = info.split(" ")
  const code = content.trimEnd()
  if (tag === "signature")
    return `<pre class="signature"><code>${highlightSignatures(code, (name) => apiLink(place, name))}</code></pre>`
  const html = `<pre class="${escape(language)}" tabindex="0"><code>${highlight(code, language)}</code></pre>`
  if (language !== "ts" || tag !== undefined) return html
  const program = place.source.startsWith("docs/api/") ? exampleOf(code)?.program : content
  if (program === undefined || !canRunInPage(program)) return html
  const buttons =
    '<button data-action="run" class="primary">Run</button><button data-action="edit">Edit</button>'
  return `<div class="example" data-program="${escape(program)}">${html}<div class="actions">${buttons}</div></div>`
}

/** A page's HTML, with its links turned into the site's and a Run button on each program that a worker can run. */
export function renderMarkdown(markdown: string, place: Place): string {
  const tokens = markdownIt.parse(markdown, {})
  const slugger = new Slugger()
  tokens.forEach((token, index) => {
    const isHeading = tokens[index - 1]?.type === "heading_open"
    if (token.type === "heading_open") identify(token, tokens[index + 1]!, slugger)
    if (token.type === "inline")
      relink(token.children!, isHeading ? { ...place, apiLinks: new Map() } : place)
    if (token.type === "fence") replaceWithHtml(token, `${codeOf(token, place)}\n`)
  })
  return markdownIt.renderer.render(tokens, markdownIt.options, {})
}

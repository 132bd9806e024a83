/** What the search finds: the text under one heading. */
export interface Passage {
  readonly address: string
  /** The section and the page that it is in. */
  readonly place: string
  readonly title: string
  readonly text: string
}

const ENTITIES: Readonly<Record<string, string>> = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" }

function textOf(html: string): string {
  return html
    .replaceAll(/<\/(td|th|pre)>/g, " ")
    .replaceAll(/<button.*?<\/button>|<p class="(origin|invitation)".*?<\/p>|<[^>]+>/g, "")
    .replaceAll(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity)
    .replaceAll(/\s+/g, " ")
    .trim()
}

/** Cuts a finished page at its headings. */
export function passagesOf(address: string, html: string): Passage[] {
  const section = /data-section="([^"]+)"/.exec(html)![1]
  const article = /<article>([^]*)<\/article>/.exec(html)![1]!
  const parts = [...article.matchAll(/<h([123]) id="([^"]+)">(.*?)<\/h\1>([^]*?)(?=<h[123] |$)/g)]
  const page = textOf(parts[0]![3]!)
  const passages = parts.map(([, level, id, title, body]) => ({
    address: level === "1" ? address : `${address}#${id}`,
    place: level === "1" ? `${section}` : `${section} › ${page}`,
    title: textOf(title!),
    // Prose comes before code, since an excerpt starts at the first match.
    text: textOf(
      `${body!.replaceAll(/<pre[^]*?<\/pre>/g, "")} ${body!.match(/<pre[^]*?<\/pre>/g)?.join("") ?? ""}`,
    ),
  }))
  return passages.filter(({ text }) => text !== "")
}

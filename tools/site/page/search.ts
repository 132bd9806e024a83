import MiniSearch, { type SearchResult } from "minisearch"
import { stemmer } from "stemmer"
import type { Passage } from "../src/passages.ts"
import { element } from "./dom.ts"
import { linkTo, load } from "./parts.ts"

const MOST_RESULTS = 20
const FILLERS = new Set("a an and are can do does how i in is it my of the to what when why".split(" "))

/** What someone who knows only promises would type, and Korou's word for it. */
const SYNONYMS = new Map(
  Object.entries({
    sleep: "delay",
    settimeout: "delay",
    setinterval: "ticker",
    abortcontroller: "cancellation",
    parallel: "awaitall",
    queue: "channel",
  }),
)

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** `withTimeoutOrNull` is also found by `timeout`, and `cancellation` by `cancelled`. */
function termsOf(word: string): string[] {
  const forms = [word, ...word.split(/(?<=[a-z])(?=[A-Z])/)]
  return [...new Set(forms.flatMap((form) => [form.toLowerCase(), stemmer(form)]))]
}

/** The guide and the manual count for most, and so does a heading that is just what was typed. */
function weightOf({ title, address }: Passage, typed: string): number {
  const name = wordsOf(title.replace(/^Flow\./, "")).join(" ")
  const closeness = name === typed ? 12 : stemmer(name) === stemmer(typed) ? 5 : 1
  const isMinor = /^(changelog|twins\/|api\/supporting)|#(?!Flow\.)\w+\./.test(address)
  return closeness * (isMinor ? 0.25 : address.startsWith("api/") ? 0.6 : 1)
}

function indexOf(passages: readonly Passage[]): (query: string) => HTMLElement[] {
  const index = new MiniSearch({
    fields: ["title", "place", "text"],
    tokenize: wordsOf,
    processTerm: termsOf,
  })
  index.addAll(passages.map((passage, id) => ({ ...passage, id })))
  return (query) => {
    const words = wordsOf(query)
    const meant = words.filter((word) => !FILLERS.has(word.toLowerCase()))
    const queries = (meant.length > 0 ? meant : words).map((word) => ({
      combineWith: "OR" as const,
      queries: [
        ...new Set([word.toLowerCase(), stemmer(word), SYNONYMS.get(word.toLowerCase()) ?? stemmer(word)]),
      ],
    }))
    const search = (combineWith: "AND" | "OR", fuzzy: number | false): SearchResult[] =>
      index.search(
        { combineWith, queries },
        {
          fuzzy,
          prefix: true,
          boost: { title: 3 },
          boostDocument: (id: number) => weightOf(passages[id]!, words.join(" ")),
          processTerm: (term) => term,
        },
      )
    let found = search("AND", false)
    if (found.length === 0) found = search("AND", 0.2)
    if (found.length === 0) found = search("OR", false)
    return found.slice(0, MOST_RESULTS).map(({ id, terms }) => resultOf(passages[id]!, terms))
  }
}

function resultOf({ address, place, title, text }: Passage, terms: readonly string[]): HTMLElement {
  const pattern = new RegExp(
    `(${terms.toSorted((first, second) => second.length - first.length).join("|")})`,
    "i",
  )
  const marked = (words: string): Array<Node | string> =>
    words.split(pattern).map((part, index) => (index % 2 === 1 ? element("mark", "", part) : part))
  const start = pattern.test(title) ? 0 : text.lastIndexOf(" ", text.search(pattern) - 40) + 1
  const excerpt = (start > 0 ? "… " : "") + text.slice(start, start + 240)
  const link = element(
    "a",
    "",
    element("small", "", place),
    element("strong", "", ...marked(title)),
    element("span", "", ...marked(excerpt)),
  )
  return Object.assign(link, { href: linkTo(address), role: "option" })
}

/** Makes the search dialog work. Its index is loaded when it first opens. */
export function setUpSearch(): void {
  const dialog = document.querySelector("dialog")!
  const input = dialog.querySelector("input")!
  const results = document.getElementById("results")!
  let find: ReturnType<typeof indexOf> | undefined
  let links: HTMLElement[] = []
  let selected = 0

  const select = (position: number): void => {
    selected = (position + links.length) % links.length
    links.forEach((link, index) =>
      Object.assign(link, { id: `result-${index}`, ariaSelected: String(index === selected) }),
    )
    links[selected]?.scrollIntoView({ block: "nearest" })
    input.setAttribute("aria-activedescendant", links[selected]?.id ?? "")
  }
  const show = (): void => {
    if (find === undefined) return
    links = find(input.value)
    const isFruitless = links.length === 0 && input.value.trim() !== ""
    results.replaceChildren(
      ...(isFruitless ? [element("p", "", `Nothing matches “${input.value}”.`)] : links),
    )
    select(0)
  }
  const open = async (): Promise<void> => {
    dialog.showModal()
    input.select()
    const passages = await load("passages")
    find ??= indexOf(passages)
    show()
  }

  document.getElementById("find")!.onclick = open
  dialog.querySelector("button")!.onclick = results.onclick = () => dialog.close()
  input.oninput = show
  input.onkeydown = (event) => {
    if (event.key === "ArrowDown") select(selected + 1)
    else if (event.key === "ArrowUp") select(selected - 1)
    else if (event.key === "Enter") links[selected]?.click()
    else if (event.key === "Escape") dialog.close()
    else return
    event.preventDefault()
  }
  addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLElement && event.target.isContentEditable
    const isAsked = event.key === "/" ? !isTyping : event.key === "k" && (event.ctrlKey || event.metaKey)
    if (!isAsked || dialog.open) return
    event.preventDefault()
    void open()
  })
}

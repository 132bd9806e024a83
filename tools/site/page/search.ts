import MiniSearch, { type SearchResult } from "minisearch"
import type { Passage } from "../src/passages.ts"
import { element } from "./dom.ts"
import { linkTo, load } from "./parts.ts"

const MOST_RESULTS = 20
/** Pages that count for less than the guide and the manual. */
const WEIGHTS = [
  [/^(changelog|twins\/|api\/supporting)/, 0.3],
  [/^api\//, 0.7],
] as const
const FILLERS = new Set("a an and are can do does how i in is it my of the to what when why".split(" "))

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** A plural is found by its singular, and the other way round. */
const stemOf = (word: string): string => word.toLowerCase().replace(/(?<=\w\w[^s])s$/, "")

/** `withTimeoutOrNull` is also found by `timeout`. */
function termsOf(word: string): string[] {
  const humps = word.split(/(?<=[a-z])(?=[A-Z])/)
  return (humps.length > 1 ? [word, ...humps] : humps).map(stemOf)
}

function indexOf(passages: readonly Passage[]): (query: string) => HTMLElement[] {
  const index = new MiniSearch({
    fields: ["title", "place", "text"],
    tokenize: wordsOf,
    processTerm: termsOf,
  })
  index.addAll(passages.map((passage, id) => ({ ...passage, id })))
  return (query) => {
    const typed = wordsOf(query)
    const meant = typed.filter((word) => !FILLERS.has(word.toLowerCase()))
    const words = (meant.length > 0 ? meant : typed).join(" ")
    const boostDocument = (id: number): number => {
      const { title, address } = passages[id]!
      const name = wordsOf(title.replace(/^Flow\./, "")).join(" ")
      const closeness = name === words ? 12 : stemOf(name) === stemOf(words) ? 8 : 1
      return closeness * (WEIGHTS.find(([pages]) => pages.test(address))?.[1] ?? 1)
    }
    const search = (combineWith: "AND" | "OR", fuzzy: number | false): SearchResult[] =>
      index.search(words, {
        combineWith,
        fuzzy,
        prefix: true,
        boost: { title: 3 },
        boostDocument,
        processTerm: stemOf,
      })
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

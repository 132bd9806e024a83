// The editor's own parsers colour the static code, so an example looks the same before and after Edit.
import { javascriptLanguage, tsxLanguage, typescriptLanguage } from "@codemirror/lang-javascript"
import { type Language, StreamLanguage } from "@codemirror/language"
import { kotlin } from "@codemirror/legacy-modes/mode/clike"
import { highlightCode } from "@lezer/highlight"
import { highlighter } from "./highlighter.ts"
import { escape } from "./paths.ts"

const LANGUAGES: Record<string, Language> = {
  ts: typescriptLanguage,
  tsx: tsxLanguage,
  js: javascriptLanguage,
  json: javascriptLanguage.configure({ top: "SingleExpression" }),
  kotlin: StreamLanguage.define(kotlin),
}

const span = (html: string, classes: string): string =>
  classes ? `<span class="${classes}">${html}</span>` : html

/** `code` as HTML. */
export function highlight(code: string, language: string): string {
  const tree = LANGUAGES[language]?.parser.parse(code)
  if (tree === undefined) return escape(code)
  let html = ""
  highlightCode(
    code,
    tree,
    highlighter,
    (text, classes) => (html += span(escape(text), classes)),
    () => (html += "\n"),
  )
  return html
}

const SIGNATURE_TOKEN =
  /(?<comment>\/\*[^]*?\*\/|\/\/.*)|(?<string>"[^"]*")|(?<keyword>\b(?:function|const|interface|class|type|new|extends|readonly|static|protected|abstract|typeof|keyof|infer|is|asserts|in|out)\b(?![?:(]))|(?<call>(?<=^|^function |^new )\w+(?=\??[<(]))|(?<type>\b[A-Z]\w*)|\w+|[^]/gm

/** A list of signatures, which no parser takes for a program, with each type that `linkTo` knows as a link. */
export function highlightSignatures(code: string, linkTo: (name: string) => string | undefined): string {
  const tokens = [...code.matchAll(SIGNATURE_TOKEN)].map(({ 0: text, groups }) => {
    const kind = Object.keys(groups!).find((name) => groups![name] !== undefined)
    const link = kind === "type" ? linkTo(text) : undefined
    return link ? `<a class="type" href="${link}">${text}</a>` : span(escape(text), kind ?? "")
  })
  return tokens.join("")
}

import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  type CompletionSource,
} from "@codemirror/autocomplete"
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands"
import { typescriptLanguage } from "@codemirror/lang-javascript"
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language"
import { linter } from "@codemirror/lint"
import { EditorView, hoverTooltip, keymap, lineNumbers, tooltips } from "@codemirror/view"
import { highlighter } from "../../src/highlighter.ts"
import { element } from "../dom.ts"
import { ask } from "./workers.ts"

const typeErrors = linter(async ({ state }) => {
  const problems = await ask("check", state.doc.toString())
  return problems.map((problem) => ({ ...problem, severity: "error" }))
})

const completions: CompletionSource = async (context) => {
  const word = context.matchBefore(/\w*/)!
  if (!context.explicit && !context.matchBefore(/\.|\b[a-z]\w*/i)) return null
  const names = await ask("complete", context.state.doc.toString(), context.pos)
  return { from: word.from, options: names.map((label) => ({ label })), validFor: /^\w*$/ }
}

const descriptions = hoverTooltip(async ({ state }, pos) => {
  const found = await ask("describe", state.doc.toString(), pos)
  if (found === undefined) return null
  const dom = element(
    "div",
    "description",
    element("code", "", found.signature),
    found.comment.split("```")[0]!.replaceAll("\n", " "),
  )
  return { pos, above: true, create: () => ({ dom }) }
})

/** An editor for `program`, with TypeScript's errors, completions and descriptions. Tab takes a completion, or else leaves. */
export function createEditor(program: string, run: () => void, save: (program: string) => void): EditorView {
  return new EditorView({
    doc: program,
    extensions: [
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "Mod-Enter", run: () => (run(), true) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({ "aria-label": "Program" }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && save(state.doc.toString())),
      typescriptLanguage,
      syntaxHighlighting(highlighter),
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      tooltips({ parent: document.body }),
      autocompletion({ override: [completions], icons: false }),
      typeErrors,
      descriptions,
    ],
  })
}

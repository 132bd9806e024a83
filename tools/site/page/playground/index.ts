import { element } from "../dom.ts"
import { withStorage } from "../storage.ts"
import { createEditor } from "./editor.ts"
import { describeProblem, runProgram } from "./run.ts"
import { drawTimeline } from "./timeline.ts"
import { ask } from "./workers.ts"

/** Turns a static example into an editor with its output, and does what the pressed button says. */
function open(example: HTMLElement, action: string | undefined): void {
  const original = example.dataset.program!.trimEnd()
  const key = `draft of ${original}`
  const save = (program: string): void =>
    withStorage((storage) => (program === original ? storage.removeItem(key) : storage.setItem(key, program)))
  const editor = createEditor(
    withStorage((storage) => storage.getItem(key)) ?? original,
    () => void run(),
    save,
  )
  const status = Object.assign(element("span", "status"), { role: "status" })
  const [reset, main] = [element("button", "", "Reset"), element("button", "primary", "Run")]
  const results = element("div", "results")
  let running: AbortController | undefined

  const show = (state: string): void => {
    status.textContent = example.dataset.state = state
    main.textContent = state === "Running" ? "Stop" : "Run"
  }

  async function run(): Promise<void> {
    running?.abort()
    const own = (running = new AbortController())
    const source = editor.state.doc.toString()
    const output = Object.assign(element("pre", "output"), { tabIndex: 0, ariaLabel: "Output" })
    const print = (text: string, isError: boolean): void => {
      output.append(element("span", isError ? "error" : "", `${text}\n`))
      requestAnimationFrame(() => (output.scrollTop = output.scrollHeight))
    }
    results.replaceChildren(output)
    show("Running")
    const outcome = runProgram(source, print, own.signal)
    const { how, trace } = await outcome.catch((failure) => {
      print(String(failure), true)
      return { how: "Failed", trace: undefined }
    })
    if (running !== own) return
    show(how)
    if (how === "Stopped")
      output.after(element("pre", "comment", "Stop ends the worker, so no `finally` runs."))
    if (trace?.coroutines.length) results.append(drawTimeline(trace))
    // A finger cannot hover over the editor's marks, and a mistake of types often explains the output.
    const problems = (await ask("check", source)).map((problem) => describeProblem(source, problem))
    const untold = problems.filter((problem) => !output.textContent.includes(problem))
    if (untold.length > 0 && output.isConnected) output.before(element("pre", "problems", untold.join("\n")))
  }

  main.onclick = () => (example.dataset.state === "Running" ? running?.abort() : run())
  reset.onclick = () => {
    running?.abort()
    running = undefined
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: original } })
    results.replaceChildren()
    show("")
  }
  example.replaceChildren(editor.dom, element("div", "toolbar", main, reset, status), results)
  if (action === "edit") editor.focus()
  else void run()
  if (action === "run") main.focus()
}

korouParts.playground = open

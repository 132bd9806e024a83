import { expect, test } from "vitest"
import { eventually, load, withBrowser, withProject } from "./support.ts"

const openPage = withBrowser()
const project = withProject()

async function render(page, source) {
  await load(
    page,
    project,
    `import { MutableStateFlow } from "korou"
    import { ViewModel } from "korou/patterns"
    import { useFlow, useStateFlow, useViewModel } from "korou/react"
    import { startTransition, StrictMode, useMemo } from "react"
    import { createRoot } from "react-dom/client"
    ${source}
    const root = createRoot(document.body.appendChild(document.createElement("div")))
    startTransition(() => root.render(<StrictMode><App /></StrictMode>))
    export const unmount = () => root.unmount()`,
  )
}

test.each([
  ["useStateFlow(model.text)", "model.text.value = value"],
  ["useStateFlow(model.text)", "model.viewModelScope.launch(() => model.text.emit(value))"],
  ["useStateFlow(model.text.mapState(String))", "model.text.value = value"],
  [`useFlow(useMemo(() => model.text.map(String), [model]), "")`, "model.text.value = value"],
])("an input that shows %s and does %s keeps its caret", async (read, write) => {
  const { page, errors } = await openPage()
  await render(
    page,
    `class Model extends ViewModel { text = MutableStateFlow("tea") }
    function App() {
      const model = useViewModel(() => new Model())
      return <input value={${read}} onChange={({ target: { value } }) => void (${write})} />
    }`,
  )
  const input = page.locator("input")
  await eventually(() => input.inputValue()).toBe("tea")
  await input.press("Home")
  await page.keyboard.type("XY")
  expect([await input.inputValue(), errors]).toEqual(["XYtea", []])
})

test("a commit that comes after its model was given up gets a live one", async () => {
  const { page, errors } = await openPage()
  // React holds a transition's commit back until its stylesheet has loaded.
  await page.route("http://127.0.0.1/slow.css", async (route) => {
    await page.waitForFunction(() => app.models[0]?.viewModelScope.isActive === false)
    await route.fulfill({ contentType: "text/css", body: "" })
  })
  await render(
    page,
    `export const models = []
    class Model extends ViewModel { number = models.push(this) }
    function App() {
      const { number, viewModelScope } = useViewModel(() => new Model())
      return <><link rel="stylesheet" href="http://127.0.0.1/slow.css" precedence="high" /><p>{number} {String(viewModelScope.isActive)}</p></>
    }`,
  )
  await eventually(() => page.locator("p").allTextContents()).toEqual(["2 true"])
  const active = await page.evaluate(
    () => (app.unmount(), app.models.map((model) => model.viewModelScope.isActive)),
  )
  expect([active, errors]).toEqual([[false, false], []])
})

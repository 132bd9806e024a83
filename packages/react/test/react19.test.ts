import "./dom.ts"
import { useStateFlow, useViewModel } from "korou/react"
import { Activity, createElement as h, StrictMode } from "react"
import { expect, test } from "vitest"
import { countedModel, describeHooks, mount } from "./hooks.ts"

describeHooks()

test("StrictMode makes one model, and a hidden Activity keeps it until it is removed", async () => {
  const { counts, Model } = countedModel()
  let model
  const View = () => useStateFlow((model = useViewModel(() => new Model())).count)
  const view = await mount(StrictMode, h(Activity, { mode: "visible" }, h(View)))
  for (const mode of ["hidden", "visible", "hidden"]) {
    await view.render(h(Activity, { mode }, h(View)))
    expect(model.count.subscriptionCount.value).toBe(mode === "visible" ? 1 : 0)
  }
  expect(counts).toEqual({ made: 1, running: 1, cleared: 0 })
  await view.render(null)
  expect(counts).toEqual({ made: 1, running: 0, cleared: 1 })
})

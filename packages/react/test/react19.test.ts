import "./dom.ts"
import { useViewModel } from "korou/react"
import { Activity, createElement as h, StrictMode } from "react"
import { expect, test } from "vitest"
import { countedModel, describeHooks, mount } from "./hooks.ts"

describeHooks()

test("StrictMode makes one model, and a hidden Activity keeps it until it is removed", async () => {
  const { counts, Model } = countedModel()
  const View = () => void useViewModel(() => new Model())
  const view = await mount(StrictMode, h(Activity, { mode: "visible" }, h(View)))
  for (const mode of ["hidden", "visible", "hidden"]) await view.render(h(Activity, { mode }, h(View)))
  expect(counts).toEqual({ made: 1, running: 1, cleared: 0 })
  await view.render(null)
  expect(counts).toEqual({ made: 1, running: 0, cleared: 1 })
})

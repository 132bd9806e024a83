import { flow, MutableStateFlow } from "korou"
import {
  pageLifecycle,
  useCoroutineScope,
  useFlow,
  useLaunchedEffect,
  useStateFlow,
  useViewModel,
} from "korou/react"
import { createElement as h } from "react"
import { renderToString } from "react-dom/server"
import { expect, test } from "vitest"
import { countedModel } from "./hooks.ts"

test("a server renders current and initial values, collects nothing, and ends what it made", async () => {
  const { counts, Model } = countedModel()
  const state = MutableStateFlow("now")
  const started = []
  let scope
  function View() {
    scope = useCoroutineScope()
    useLaunchedEffect(() => started.push("effect"), [])
    const { count } = useViewModel(() => new Model())
    const element = useFlow(
      flow(() => started.push("flow")),
      "initial",
    )
    return `${useStateFlow(state)} ${element} ${useStateFlow(count)} ${pageLifecycle().currentState.name}`
  }
  expect(renderToString(h(View))).toBe("now initial 0 CREATED")
  await Promise.resolve()
  expect([started, state.subscriptionCount.value, scope.isActive]).toEqual([[], 0, false])
  expect(counts).toEqual({ made: 1, running: 0, cleared: 1 })
})

import {
  awaitCancellation,
  CompletableDeferred,
  delay,
  flow,
  flowOf,
  getSuppressed,
  MutableSharedFlow,
  MutableStateFlow,
  setDefaultExceptionHandler,
  SharingStarted,
} from "korou"
import { Lifecycle, ViewModel } from "korou/patterns"
import {
  pageLifecycle,
  useCoroutineScope,
  useFlow,
  useLaunchedEffect,
  useStateFlow,
  useViewModel,
} from "korou/react"
import { resetMain, setMain, StandardTestDispatcher } from "korou/test"
import {
  act,
  Component,
  createElement as h,
  Fragment,
  lazy,
  startTransition,
  StrictMode,
  Suspense,
  useEffect,
  useMemo,
  useState,
} from "react"
import { flushSync } from "react-dom"
import { createRoot, hydrateRoot } from "react-dom/client"
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest"

export class Boundary extends Component {
  state = { error: null }
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error === null ? this.props.children : `caught ${this.state.error.message}`
  }
}

/** A view model with one coroutine, that counts what is made, running and cleared. */
export function countedModel() {
  const counts = { made: 0, running: 0, cleared: 0 }
  class Model extends ViewModel {
    count = MutableStateFlow(0)
    constructor() {
      super()
      counts.made++
      this.viewModelScope.launch(() => counted(counts))
    }
    increment() {
      this.viewModelScope.launch(() => this.count.update((n) => n + 1))
    }
    onCleared() {
      counts.cleared++
    }
  }
  return { counts, Model }
}

function* counted(counts) {
  counts.running++
  try {
    yield* awaitCancellation()
  } finally {
    counts.running--
  }
}

export async function mount(Wrapper, element) {
  const container = document.createElement("div")
  const root = createRoot(container)
  const renderNow = (next) => root.render(h(Wrapper, null, h(Boundary, null, next)))
  const render = (next) => act(async () => renderNow(next))
  const unmount = () => act(() => root.unmount())
  onTestFinished(unmount)
  await render(element)
  return { render, renderNow, unmount, text: () => container.textContent }
}

const change = (action) => act(async () => void action())
const never = new Promise(() => {})
const Suspends = () => {
  throw never
}

/** What the hooks do on every version of React. */
export function describeHooks() {
  let uncaught, printed
  beforeEach(() => {
    uncaught = []
    setDefaultExceptionHandler((_, failure) => uncaught.push(failure))
    printed = vi.spyOn(console, "error").mockImplementation(() => {})
  })
  afterEach(() => {
    setDefaultExceptionHandler(null)
    const lines = printed.mock.calls.map((parts) => parts.map(String).join(" "))
    printed.mockRestore()
    expect(lines.filter((line) => !/on purpose|must be|The above error/.test(line))).toEqual([])
    expect(uncaught).toEqual([])
  })

  describe.each([
    ["plainly", Fragment],
    ["in StrictMode", StrictMode],
  ])("%s", (_, Wrapper) => {
    const show = (Child, props) => mount(Wrapper, h(Child, props))

    test("useStateFlow renders the value, follows another state, and subscribes only while mounted", async () => {
      const [first, second] = [MutableStateFlow("a"), MutableStateFlow("x")]
      const subscribers = () => [first, second].map((state) => state.subscriptionCount.value)
      const View = ({ state }) => useStateFlow(state)
      const view = await show(View, { state: first })
      expect([view.text(), subscribers()]).toEqual(["a", [1, 0]])
      act(() => void (first.value = "b"))
      expect(view.text()).toBe("b")
      await view.render(h(View, { state: second }))
      expect([view.text(), subscribers()]).toEqual(["x", [0, 1]])
      view.unmount()
      expect(subscribers()).toEqual([0, 0])
    })

    test("a state or a flow that each render derives afresh settles", async () => {
      const state = MutableStateFlow(1)
      const view = await show(() => {
        const { n } = useStateFlow(state.mapState((n) => ({ n })))
        return `${n} ${useFlow(
          state.map((n) => [n * 2]),
          [],
        )}`
      })
      await change(() => (state.value = 2))
      expect(view.text()).toBe("2 4")
    })

    test("useFlow gives the initial value, then elements, and keeps the last until a new flow emits", async () => {
      const [first, second] = [MutableSharedFlow({ replay: 1 }), MutableSharedFlow({ replay: 1 })]
      const View = ({ source }) => useFlow(source, "none")
      const view = await show(View, { source: first })
      expect(view.text()).toBe("none")
      await change(() => first.tryEmit("a"))
      await view.render(h(View, { source: second }))
      await change(() => first.tryEmit("stale"))
      expect(view.text()).toBe("a")
      await change(() => second.tryEmit("b"))
      expect(view.text()).toBe("b")
      view.unmount()
      expect([first.subscriptionCount.value, second.subscriptionCount.value]).toEqual([0, 0])
    })

    test("an element that is a function or a generator is only a value", async () => {
      const steps = (function* () {
        throw new Error("was run")
      })()
      const [state, source] = [MutableStateFlow(steps), flowOf(Math.max)]
      const view = await show(() => `${useStateFlow(state) === steps} ${useFlow(source, Math.min).name}`)
      expect(view.text()).toBe("true max")
    })

    test("useLaunchedEffect restarts only when a dependency changes, and ends with the component", async () => {
      const running = new Set()
      let starts = 0
      function View({ id }) {
        useLaunchedEffect(
          function* ({ launch }) {
            starts++
            running.add(id)
            launch(awaitCancellation).invokeOnCompletion(() => running.delete(id))
          },
          [id],
        )
      }
      const view = await show(View, { id: 1 })
      starts = 0
      await view.render(h(View, { id: 1 }))
      expect([starts, ...running]).toEqual([0, 1])
      await view.render(h(View, { id: 2 }))
      expect([starts, ...running]).toEqual([1, 2])
      view.unmount()
      expect([...running]).toEqual([])
    })

    test("useCoroutineScope stays the same and alive until the component goes", async () => {
      const counts = { running: 0 }
      const source = MutableStateFlow(1)
      const scopes = new Set()
      function View() {
        const scope = useCoroutineScope()
        useEffect(() => void scopes.add(scope))
        return useStateFlow(useMemo(() => source.stateIn(scope, SharingStarted.Lazily, 0), [scope]))
      }
      const view = await show(View)
      await view.render(h(View))
      await change(() => (source.value = 2))
      const [scope] = scopes
      scope.launch(() => counted(counts))
      expect([scopes.size, counts.running, view.text()]).toEqual([1, 1, "2"])
      view.unmount()
      expect([scope.isActive, counts.running]).toEqual([false, 0])
    })

    test("useViewModel's model works after mounting, and every one that was made is cleared", async () => {
      const { counts, Model } = countedModel()
      let model
      function Child() {
        useEffect(() => model.increment(), [])
      }
      function View() {
        model = useViewModel(() => new Model())
        return [useStateFlow(model.count), h(Child, { key: "child" })]
      }
      const view = await show(View)
      const mounts = Wrapper === StrictMode ? 2 : 1
      expect(view.text()).toBe(`${mounts}`)
      await change(() => model.increment())
      expect(view.text()).toBe(`${mounts + 1}`)
      view.unmount()
      expect(model.viewModelScope.isActive).toBe(false)
      await expect
        .poll(() => counts, { timeout: 30_000 })
        .toEqual({ made: counts.made, running: 0, cleared: counts.made })
    })

    test("a model survives a fallback, and is cleared if it is removed during one", async () => {
      const { Model } = countedModel()
      let model
      function View() {
        const own = useViewModel(() => new Model())
        useEffect(() => void (model = own))
      }
      const tree = (sibling) => h(Suspense, { fallback: "wait" }, h(View), sibling)
      const view = await mount(Wrapper, tree(null))
      await view.render(tree(h(Suspends)))
      expect([view.text(), model.viewModelScope.isActive]).toEqual(["wait", true])
      await view.render(null)
      expect(model.viewModelScope.isActive).toBe(false)
    })

    const FAILING = {
      useFlow: (fail) =>
        useFlow(
          useMemo(() => flow(fail), []),
          0,
        ),
      useStateFlow: (fail) => useStateFlow(useMemo(() => MutableStateFlow(0).onSubscription(fail), [])),
      useLaunchedEffect: (fail) => useLaunchedEffect(fail, []),
      useCoroutineScope(fail) {
        const scope = useCoroutineScope()
        useEffect(() => void scope.launch(fail), [scope])
      },
      useViewModel(fail) {
        const model = useViewModel(() => new (class extends ViewModel {})())
        useEffect(() => void model.viewModelScope.launch(fail), [model])
      },
    }

    describe.each(Object.entries(FAILING))("a failure under %s", (_, useFailing) => {
      const View = ({ fail }) => void useFailing(fail)

      test("reaches the error boundary at once", async () => {
        function* fail() {
          throw new Error("on purpose")
        }
        expect((await show(View, { fail })).text()).toBe("caught on purpose")
      })

      test("reaches it later", async () => {
        const gate = CompletableDeferred()
        const view = await show(View, { fail: () => gate.await() })
        await change(() => gate.completeExceptionally(new Error("on purpose")))
        expect(view.text()).toBe("caught on purpose")
      })

      test("is uncaught if the component goes before it can render", async () => {
        const [gate, failure] = [CompletableDeferred(), new Error("late")]
        const view = await show(View, { fail: () => gate.await() })
        await act(async () => {
          gate.completeExceptionally(failure)
          flushSync(() => view.renderNow(null))
        })
        expect(uncaught.splice(0)).toEqual([failure])
      })
    })
  })

  test("a failure in a model's constructor, before any commit, reaches the boundary", async () => {
    class Model extends ViewModel {
      job = this.viewModelScope.launch(() => {
        throw new Error("on purpose")
      })
    }
    const view = await mount(
      Fragment,
      h(() => void useViewModel(() => new Model())),
    )
    expect(view.text()).toBe("caught on purpose")
  })

  test("no later failure is lost: it is suppressed before the render, and uncaught in cleanup", async () => {
    const [first, second, cleanup, cleared] = ["on purpose", "second", "cleanup", "cleared"].map(
      (text) => new Error(text),
    )
    class Model extends ViewModel {
      onCleared() {
        throw cleared
      }
    }
    let scope
    function View() {
      const model = useViewModel(() => new Model())
      scope = model.viewModelScope
    }
    const view = await mount(Fragment, h(View))
    scope.launch(function* () {
      try {
        yield* awaitCancellation()
      } finally {
        throw cleanup
      }
    })
    await change(() => {
      for (const failure of [first, second])
        scope.launch(() => {
          throw failure
        })
    })
    expect([view.text(), getSuppressed(first)]).toEqual(["caught on purpose", [second]])
    expect(uncaught.splice(0)).toEqual([cleanup, cleared])
  })

  test("a model whose render React discards is cleared", async () => {
    const { counts, Model } = countedModel()
    const View = () => void useViewModel(() => new Model())
    await mount(Fragment, h(Suspense, { fallback: "wait" }, h(View), h(Suspends)))
    expect(counts.made).toBeGreaterThan(0)
    await expect
      .poll(() => counts, { timeout: 30_000 })
      .toEqual({ made: counts.made, running: 0, cleared: counts.made })
  })

  test("a model made outside the hook has no handler of a component's", async () => {
    const { Model } = countedModel()
    await mount(
      Fragment,
      h(() => void useViewModel(() => new Model())),
    )
    const failure = new Error("outside")
    using outside = new Model()
    outside.viewModelScope.launch(() => {
      throw failure
    })
    expect(uncaught.splice(0)).toEqual([failure])
  })

  test("hydration keeps the server's markup and the model", async () => {
    const { counts, Model } = countedModel()
    let model
    const View = () => h("b", null, useStateFlow((model = useViewModel(() => new Model())).count))
    const container = Object.assign(document.createElement("div"), { innerHTML: "<b>0</b>" })
    const { firstChild } = container
    const root = await act(async () => hydrateRoot(container, h(View)))
    await change(() => model.increment())
    expect([container.firstChild === firstChild, container.innerHTML]).toEqual([true, "<b>1</b>"])
    act(() => root.unmount())
    expect(counts).toEqual({ made: 1, running: 0, cleared: 1 })
  })

  test("a boundary that hydrates late is given the server's value, and then the current one", async () => {
    const state = MutableStateFlow(0)
    const code = Promise.withResolvers()
    const Count = () => h("b", null, useStateFlow(state, { serverValue: 0 }))
    const Late = lazy(() => code.promise)
    const container = Object.assign(document.createElement("div"), { innerHTML: "<!--$--><b>0</b><!--/$-->" })
    const bold = container.querySelector("b")
    const errors = []
    const options = { onRecoverableError: (error) => errors.push(error) }
    const root = await act(async () => hydrateRoot(container, h(Suspense, null, h(Late)), options))
    state.value = 1
    await change(() => code.resolve({ default: Count }))
    expect([container.querySelector("b") === bold, bold.textContent, errors]).toEqual([true, "1", []])
    act(() => root.unmount())
  })

  describe("as React schedules it, without act", () => {
    const patiently = { timeout: 20_000, interval: 5 }
    async function showLive(View) {
      const view = await mount(Fragment, h(View))
      globalThis.IS_REACT_ACT_ENVIRONMENT = false
      onTestFinished(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true))
      return view
    }

    describe.each([
      ["useStateFlow", useStateFlow],
      ["useFlow", (state) => useFlow(state, 0)],
    ])("%s", (_, useCount) => {
      test("a burst renders at most twice, with an effect that sets state", async () => {
        const state = MutableStateFlow(0)
        const seen = []
        const view = await showLive(() => {
          const count = useCount(state)
          const [, setHeight] = useState(0)
          useEffect(() => setHeight(seen.push(count)), [count])
          return count
        })
        for (let count = 1; count <= 200; count++) await (state.value = count)
        await vi.waitFor(() => expect(seen.at(-1)).toBe(200), patiently)
        expect(view.text()).toBe("200")
        expect(seen.length - 1).toBeLessThanOrEqual(2)
      })

      test("in a burst, a change that is urgent to React still renders at once", async () => {
        const state = MutableStateFlow(0)
        const view = await showLive(() => useCount(state))
        for (const count of [1, 2, 1, 3]) {
          flushSync(() => void (state.value = count))
          expect(view.text()).toBe(String(count))
        }
      })

      test("a change does not wait for the transition that it was made in", async () => {
        const state = MutableStateFlow(0)
        let suspend
        const view = await showLive(() => {
          const [suspends, setSuspends] = useState(false)
          suspend = () => setSuspends(true)
          return h(Suspense, null, useCount(state), suspends && h(Suspends))
        })
        await (state.value = 1)
        startTransition(() => {
          suspend()
          state.value = 2
        })
        await vi.waitFor(() => expect(view.text()).toBe("2"), patiently)
      })
    })
  })

  test("setMain puts a component on virtual time", async () => {
    const dispatcher = StandardTestDispatcher()
    setMain(dispatcher)
    onTestFinished(resetMain)
    const slow = flow(function* ({ emit }) {
      yield* delay("1 hour")
      yield* emit("done")
    })
    const view = await mount(
      Fragment,
      h(() => useFlow(slow, "waiting")),
    )
    expect(view.text()).toBe("waiting")
    await change(() => dispatcher.scheduler.advanceUntilIdle())
    expect(view.text()).toBe("done")
  })

  test("the page's life cycle follows its visibility and focus", async () => {
    const page = { visibilityState: "visible", hasFocus: true }
    vi.spyOn(document, "visibilityState", "get").mockImplementation(() => page.visibilityState)
    vi.spyOn(document, "hasFocus").mockImplementation(() => page.hasFocus)
    const counts = { running: 0 }
    const poll = () => pageLifecycle().repeatOnLifecycle(Lifecycle.State.STARTED, () => counted(counts))
    const view = await mount(
      StrictMode,
      h(() => useLaunchedEffect(poll, [])),
    )
    const after = (next, target, type) => {
      Object.assign(page, next)
      target.dispatchEvent(new window.Event(type))
      return `${pageLifecycle().currentState.name} ${counts.running}`
    }
    expect(after({ hasFocus: false }, window, "blur")).toBe("STARTED 1")
    expect(after({ visibilityState: "hidden" }, document, "visibilitychange")).toBe("CREATED 0")
    expect(after({ visibilityState: "visible" }, document, "visibilitychange")).toBe("STARTED 1")
    expect(after({ hasFocus: true }, window, "focus")).toBe("RESUMED 1")
    view.unmount()
    expect([counts.running, pageLifecycle().observerCount]).toEqual([0, 0])
  })

  test.each([
    [
      () => useStateFlow(flowOf(1)),
      "useStateFlow: state must be a StateFlow (for another flow, call useFlow)",
    ],
    [() => useFlow([1], 0), "useFlow: flow must be a Flow"],
    [() => useLaunchedEffect(function* () {}), "useLaunchedEffect: deps must be an array"],
    [() => useLaunchedEffect([], function* () {}), "useLaunchedEffect: block must be a function"],
    [
      () => useViewModel(countedModel().Model),
      "useViewModel: create must be a function that makes a ViewModel",
    ],
    [() => useViewModel(() => ({})), "useViewModel: create's result must be a ViewModel"],
  ])("bad input is named: %#", async (View, message) => {
    expect((await mount(Fragment, h(View))).text()).toContain(message)
  })
}

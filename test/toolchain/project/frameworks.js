// Prints what the part that the argument names has seen.
import { writeFileSync } from "node:fs"
import { delay, MutableStateFlow } from "korou"
import { ViewModel } from "korou/patterns"

class Counter extends ViewModel {
  clicks = MutableStateFlow(1)
  count = this.clicks.asStateFlow()
  doubled = this.count.mapState((count) => count * 2)

  click() {
    return this.viewModelScope.launch(
      function* () {
        yield* delay(1)
        this.clicks.update((count) => count + 1)
      }.bind(this),
    )
  }
}

const PARTS = {
  async svelte() {
    const { compile } = await import("svelte/compiler")
    const { render } = await import("svelte/server")
    const { derived } = await import("svelte/store")
    const source =
      "<script>const { model } = $props(); const { clicks, doubled } = model; $clicks = 5</script>{$doubled}"
    writeFileSync("counter.svelte.js", compile(source, { generate: "server" }).js.code)
    const model = new Counter()
    const seen = []
    const stop = derived(model.count, (count) => -count).subscribe((count) => seen.push(count))
    const { body } = render((await import("./counter.svelte.js")).default, { props: { model } })
    stop()
    return {
      text: body.replaceAll(/<!--.*?-->/g, ""),
      seen,
      subscribers: model.clicks.subscriptionCount.value,
    }
  },

  async vue() {
    const { effectScope, onScopeDispose, reactive, shallowRef, watchSyncEffect } = await import("vue")
    const { model } = reactive({ model: new Counter() })
    const component = effectScope()
    const seen = []
    component.run(() => {
      const doubled = shallowRef()
      onScopeDispose(model.doubled.subscribe((value) => (doubled.value = value)))
      watchSyncEffect(() => seen.push(doubled.value))
    })
    await model.click().asPromise()
    await model.click().asPromise()
    component.stop()
    const unfinished = model.click()
    model.clear()
    const subscribers = model.clicks.subscriptionCount.value
    return { seen, count: model.count.value, subscribers, isCancelled: unfinished.isCancelled }
  },
}

console.log(JSON.stringify(await PARTS[process.argv[2]]()))

// In each program, `▶` marks where a report starts. `fixed` is the program after the fix, if there is one.

const imports = `import * as K from "korou"
import { async, Channel, CompletableDeferred, coroutineScope, CoroutineScope, delay, delay as pause, flow, flowOf,
  GlobalScope, Job, launch, MutableSharedFlow, Mutex, produce, runBlocking, withTimeout } from "korou"
import { runTest } from "korou/test"
`
const typeImports = `import type { Deferred, Flow, SendChannel as Sink, Suspend } from "korou"\n`

const inCoroutine = (body) => `${imports}launch(function* () {\n${body}\n})\n`
const typed = (body) => `${imports}${typeImports}${body}\n`

/** Forgotten calls, which the fix prefixes with `yield*`. */
const forgotten = {
  "imported.js": inCoroutine("▶delay(10)\n▶withTimeout(5, () => 1)"),
  "alias.js": inCoroutine("▶pause(10)\nconst nap = delay\n▶nap(1)"),
  "namespace.js": inCoroutine("▶K.delay(10)\nconst { yieldNow: turn } = K\n▶turn()\n▶K.Job().join()"),
  "required.js": `const { delay } = require("korou")\nfunction* f() { ▶delay(1) }`,
  "dynamic-import.js": `const { delay } = await import("korou")\nfunction* f() { ▶delay(1) }`,
  "builders.js": inCoroutine("const job = launch(() => {})\n▶job.join()\n▶async(() => 1).await()"),
  "scopes.js": inCoroutine("▶GlobalScope.launch(() => {}).join()\n▶CoroutineScope().async(() => 1).await()"),
  "factories.js": inCoroutine("const c = Channel(1)\n▶c.send(1)\n▶c.receive()\n▶Mutex().withLock(() => 1)"),
  "inherited.js": inCoroutine("▶CompletableDeferred().cancelAndJoin()\n▶MutableSharedFlow().emit(1)"),
  "assigned-later.js": inCoroutine("let job = null\njob = launch(() => {})\n▶job.join()"),
  "lists.js": inCoroutine(`const jobs = [1, 2].map(() => launch(() => {}))
    for (const job of jobs) ▶job.join()
    ▶jobs[0].join()
    const [first] = [Job(), Job()]
    ▶first.join()`),
  "receivers.js": `${imports}flow(function* ({ emit }) { ▶emit(1) })
    flow(function* (collector) { ▶collector.emit(1) })
    flowOf(1).transform(function* (value, { emit: out }) { ▶out(value) })
    K.combineTransform(flowOf(1), flowOf(2), function* (a, b, { emit }) { a.emit(b); ▶emit(a + b) })
    produce(function* ({ send, channel }) { ▶send(1); ▶channel.send(2) })
    runTest(function* ({ backgroundScope }) { ▶backgroundScope.launch(() => {}).join() })`,
  "flow-chain.js": inCoroutine("▶flowOf(1, 2)\n  .map((x) => x)\n  .debounce(5)\n  .collect(console.log)"),
  "suspending-result.js": inCoroutine("const state = yield* flowOf(1).stateIn(GlobalScope)\n▶state.first()"),
  "overloads.js": inCoroutine("▶flowOf(1).stateIn(GlobalScope)"),
  "branches.js": inCoroutine("Math.random() ? ▶delay(1) : ▶delay(2)\nfor (;; ▶delay(1)) {}"),
  "local-generator.js": `function* main() { ▶work(); ▶rest() }\nfunction* work() {}\nconst rest = function* () {}`,
  "local-wrapper.js": `${imports}const nap = () => delay(5)\nfunction make() { return Job() }
    function* f() { ▶nap(); ▶make().join() }`,
  "object-method.js": `const repo = { *load() {}, *reload() { ▶this.load() } }\nfunction* f() { ▶repo.load() }`,
  "class.js": `${imports}class Base { *save() {} static *open() {} }
    class Store extends Base {
      #lock = Mutex();
      *run() { ▶this.#lock.lock(); ▶this.inbox.send(1); ▶this.save(); ▶super.save(); ▶Base.open() }
      constructor() { super(); this.inbox = Channel() }
    }
    function* f() { ▶new Store().run() }`,
  "annotations.ts":
    typed(`function* f(out: Sink<number>, all: readonly Deferred<number>[], job: K.Job | null) {
      ▶out.send(1)
      for (const one of all) ▶one.await()
      ▶job!.join()
    }
    function* g({ source }: { source: Flow<number> }, x: unknown) { ▶source.toList(); ▶(x as Job).join() }`),
  "local-types.ts": typed(`interface Reader { read(): Suspend<string> }
    interface Repo extends Reader { save: (text: string) => Suspend<void> }
    type Deps = { repo: Repo }
    class Service {
      private readonly done: Job = undefined!
      constructor(private readonly deps: Deps) {}
      *run() { ▶this.deps.repo.read(); ▶this.deps.repo.save(""); ▶this.done.join() }
    }`),
}

export const cases = {
  ...Object.fromEntries(
    Object.entries(forgotten).map(([name, code]) => [name, { code, fixed: code.replaceAll("▶", "yield* ") }]),
  ),
  "logical.js": {
    code: inCoroutine("Math.random() && ▶delay(1)"),
    fixed: inCoroutine("Math.random() && (yield* delay(1))"),
  },
  "missing-star.js": {
    code: `${imports}function* rest() { const x = ▶yield delay(1) }\nfunction* nap() { yield* delay(1) }
      function* both() { ▶yield nap() }\nfunction* idle() {}\nlaunch(function* () { ▶yield idle() })`,
    fixed: `${imports}function* rest() { const x = yield* delay(1) }\nfunction* nap() { yield* delay(1) }
      function* both() { yield* nap() }\nfunction* idle() {}\nlaunch(function* () { yield* idle() })`,
  },
  "bare-yield.ts": {
    code: typed(`launch(function* () { ▶yield })
      flow(function* () { ▶yield 1 })
      function* a(): Suspend<void> { ▶yield fetchUser() }
      function* b() { yield* delay(1); ▶yield }`),
  },
  "no-safe-fix.js": {
    code: `${imports}▶delay(1)
      async function f() { await ▶delay(1) }
      function* g() { const job = Job(); ▶job.parent?.join(); [job].forEach((each) => { ▶each.join() }) }`,
  },
  "other-objects.js": {
    code: inCoroutine(`const array = [1], socket = new WebSocket(""), emitter = makeEmitter()
      array.join(); socket.send("x"); emitter.emit("x"); array.forEach(console.log); unknown.await()
      Job().toString(); Job().constructor(); K.hasOwnProperty("delay")`),
  },
  "other-modules.js": { code: `import { delay } from "korou-like"\nfunction* f() { delay(1) }` },
  "shadowed.js": { code: `${imports}function* f(delay, { emit }) { delay(1); emit(1) }` },
  "element-not-receiver.js": { code: `${imports}flowOf(1).transform(function* ({ emit }) { emit("x") })` },
  "reassigned.js": { code: inCoroutine("let target = Channel()\ntarget = openSocket()\ntarget.send(1)") },
  "used.js": {
    code: inCoroutine(`yield* delay(1); const call = delay(1); yield* call; consume(delay(1)); void delay(1)
      launch(() => delay(1)); flowOf(1).onEach((x) => Channel().send(x)); return delay(1)`),
  },
  "not-suspending.js": {
    code: inCoroutine(`launch(() => {}); Job().cancel(); Channel().trySend(1); flowOf(1).launchIn(GlobalScope)
      flowOf(1).stateIn(GlobalScope, K.SharingStarted.Eagerly, 0); runBlocking(() => {})`),
  },
  "data-generators.js": {
    code: `${imports}function* digits() { yield 1; yield; yield* [2] }
      function* rows() { yield digits(); yield Job() }
      async function* pages() { yield await fetchPage() }
      for (const digit of digits()) console.log(digit)
      K.asFlow((function* () { yield 1 })())
      launch(function* () { yield* delay(1); const inner = function* () { yield 1 } })`,
  },
  "circular.ts": {
    code: `interface A extends A {}\nclass B extends B {}\nconst c = d, d = c\nconst e = () => e()
      function* f(a: A) { a.join(); new B().join(); c.join(); e() }`,
  },
}

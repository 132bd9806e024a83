// In each program, `▶` marks where a report starts. `fixed` is the program after the fixes, if there are any.
// Every program type-checks, so each report is of a mistake that `tsc` lets through.

/** What the programs import from another file. */
export const library = `import { delay, NonCancellable, CancellationException, withContext, type Suspend } from "korou"
export interface User { name: string }
export function* isAdmin(): Suspend<boolean> { yield* delay(1); return false }
export function* inferred() { yield* delay(1); return 1 }
export function* quick() { return false }
export function* save(_item?: unknown) { yield* delay(1) }
export const load = (): Suspend<User> => undefined!
export function* list() { yield* delay(1); return [1] }
export const wrapped = () => delay(1)
export interface Repo { find(id: number): Suspend<User | null>; vague(): Generator<any, User> }
export declare const repo: Repo, maybeRepo: Repo | undefined
export class Store { *flush() { yield* delay(1) } }
export function* digits() { yield 1; yield 2 }
export function* nothing() {}
export function* retry<T>(block: () => Suspend<T>) { return yield* block() }
export function* run<T>(call: Suspend<T>) { return yield* call }
export function* closeSafely() { yield* withContext(NonCancellable, () => delay(1)) }
export const closeToo = () => closeSafely()
export function rethrowIfCancelled(error: unknown) { if (error instanceof CancellationException) throw error }
export declare function expect<T>(value: T): { toBe(other: unknown): void }
export declare function send(body: { data: unknown }): void
export declare function isRetryable(error: unknown): boolean
export declare function write(): Promise<void>
export declare const items: number[], flag: boolean
`

/** Another library's declarations, with the shapes of a router's, a logger's and a matcher's. */
export const vendor = `type MaybePromise<T> = T | Promise<T>
export declare function procedure<Out>(resolve: (input: string) => MaybePromise<Out>): { output: Out }
export declare function query<Data>(options: { key: string; fetch: () => Data | Promise<Data> }): { data?: Data }
export declare function schema(config: { fields: Record<string, { resolve?: () => any }> }): object
export declare function schedule<T>(job: () => T): number
export declare function limit<T>(job: () => T | PromiseLike<T>): Promise<T>
export declare function fetchQuery<T>(options: { fetch: () => T | Promise<T> }): Promise<T>
export declare function listen(options: { verify: ((id: string) => boolean) | ((id: string, done: unknown) => void) }): void
export declare function when<T>(branch: () => T): { otherwise<U>(branch: () => U): T | U }
export declare function pass<T>(value: Readonly<T>, to: (value: T) => void): void
export declare const logger: {
  info<T>(fields: T extends object ? T & { level?: number } : T, message?: string): void
  child(fields: Object): void
  trace<T extends object>(fields: Readonly<T>): void
}
export declare const reply: { then(done: () => void): void }
export declare function insert(): PromiseLike<void>
export declare const link: { open(): Promise<void>; read(): Promise<number>; close(): void; rollback(): Promise<void>
  on(listener: unknown): void; off(listener: unknown): void; subscribe(listener: unknown): () => void; onmessage: unknown }
export declare function connect(): typeof link
export {}
`

const imports = `import { connect, fetchQuery, insert, limit, link, listen, logger, pass, procedure, query, reply, schedule, schema, when } from "./vendor.js"
import * as Effect from "effect/Effect"
import * as K from "korou"
import { CancellationException, delay, ensureActive, flow, flowOf, isActive, launch, NonCancellable, runBlocking,
  type Suspend, withContext } from "korou"
import { closeSafely, closeToo, digits, expect, flag, inferred, isAdmin, isRetryable, items, list, load, maybeRepo,
  nothing, quick, repo, rethrowIfCancelled, retry, run, save, send, Store, wrapped, write } from "./library.ts"
`
const inModule = (body) => `${imports}${body}\n`
const inCoroutine = (body) => inModule(`launch(function* (scope) {\n${body}\n})`)

/** Programs whose fix is `yield*` at each mark. `«` and `»` are the parentheses that it needs. */
const forgotten = {
  dropped: `▶isAdmin(); ▶inferred(); ▶quick(); ▶wrapped(); ▶repo.find(1); ▶repo.vague(); ▶new Store().flush()
    const { find } = repo
    ▶find(1)
    flag && «▶save()»
    flag ? ▶save() : ▶delay(1)
    for (▶save(); flag; ▶save()) ▶flowOf(1).collect()`,
  tested: `if (▶isAdmin()) {}
    if (!«▶quick()») {}
    while (flag && «▶isAdmin()») {}
    console.log(«▶isAdmin()» ? 1 : 2, «▶repo.find(1)» ?? "nobody", Boolean(▶isAdmin()))
    if («▶repo.find(1)» === null) {}`,
  text: `console.log(\`\${▶inferred()}\`, "n" + «▶inferred()», String(▶load()))
    JSON.stringify(▶load())
    JSON.stringify({ users: [▶load()] })
    const body = { user: ▶load() }
    JSON.stringify(body)`,
  stored: `const unused = ▶load()
    const allowed = ▶isAdmin()
    if (allowed) console.log(\`\${allowed}\`)
    let later
    later = ▶inferred()
    const alias = later
    const calls = [▶save(), ▶save()]
    console.log(calls.length)
    const record: { value?: unknown } = {}
    record.value = ▶load()`,
  returned: `function* one() { return ▶load() }
    function* two() { return flag ? ▶inferred() : 0 }
    function* three() { return { user: ▶load() } }
    return ▶save()`,
  passed: `console.log(▶load()); expect(▶inferred()).toBe(1); send({ data: ▶load() })
    flow(function* ({ emit }) { yield* emit(▶load()) })
    K.MutableStateFlow(▶load())
    function log(fields: Record<string, unknown>) {}
    log({ user: ▶load() })
    void Promise.all([▶save(), ▶save()])`,
  "as-result": `for (const item of ▶list()) {}
    const [first] = ▶list(), all = [...▶list()];
    «▶list()».forEach((item) => console.log(item))
    Array.from(▶list())`,
  effects: `▶Effect.sleep(1)
    if (▶Effect.succeed(false)) {}
    function* onlyEffects() { yield* Effect.sleep(1) }
    ▶onlyEffects()`,
  "wide-characters": `console.log("é😀"); ▶save("😀"); ▶save()`,
}

const yieldStar = {
  ...Object.fromEntries(
    Object.entries(forgotten).map(([name, body]) => [
      name,
      {
        code: inCoroutine(body.replaceAll(/[«»]/g, "")),
        fixed: inCoroutine(body.replaceAll("▶", "yield* ").replaceAll("«", "(").replaceAll("»", ")")),
      },
    ]),
  ),
  "line-that-would-join": {
    code: inCoroutine("console.log(1)\n▶list().forEach(() => {})"),
    fixed: inCoroutine("console.log(1)\n;(yield* list()).forEach(() => {})"),
  },
  "missing-star": {
    code: inModule("function* f() { ▶yield save(); yield* delay(1) }"),
    fixed: inModule("function* f() { yield* save(); yield* delay(1) }"),
  },
  "plain-yield": { code: inModule("function* f() { yield* save(); ▶yield; ▶yield write() }") },
  "no-safe-fix": {
    code: inModule(`▶save()
      async function f() { await ▶save(); const user = await ▶load(); return ▶load() }
      function g() { if (▶isAdmin()) {} }
      function* h() { ▶maybeRepo?.find(1); if (▶maybeRepo?.find(1)) {} }
      function* kept() { const call: Suspend<void> = ▶save(); if (▶maybeRepo?.find(1) === undefined) {} }
      function* data() { yield 1; ▶save() }
      function* given(call: Suspend<boolean>) { if (▶call) yield* call; ▶call }
      function* lambda(block: () => K.Awaitable<void>) { ▶block() }`),
  },
  "for-each": {
    code: inCoroutine("items.forEach(▶(item) => save(item))"),
    fixed: inCoroutine("for (const item of items) yield* save(item)"),
  },
  "ignored-callbacks": {
    code: inCoroutine(`items.forEach(▶save)
      items.forEach(▶function* (item) { yield* save(item) })
      items.forEach(▶(item, index) => { return save(index) })
      items.forEach(▶(items) => save(items))
      new Map().forEach(▶(value) => save(value))
      items.filter(▶() => isAdmin()); items.some(▶quick)
      setTimeout(▶() => save(), 1)
      K.Job().invokeOnCompletion(▶() => save())
      const listener: { onEvent(): void; onEnd: () => void } = { ▶*onEvent() { yield* save() }, onEnd: ▶wrapped }`),
  },
  collected: {
    code: inModule(`▶items.map((item) => save(item))
      await Promise.all(▶items.map(save))
      await ▶write().then(() => save())`),
  },
  "given-to-a-library": {
    code: inModule(`procedure(▶() => save()); procedure(▶save); procedure(▶function* () { return 1 })
      procedure(() => ({ users: [▶load()] }))
      query({ key: "a", fetch: ▶() => load() }); query({ key: "a", ▶*fetch() { yield* save() } })
      schema({ fields: { user: { resolve: ▶() => load() } } })
      schedule(▶save)
      await ▶limit(() => save()); await ▶fetchQuery({ fetch: () => load() })
      logger.info({ user: ▶load() }, "in"); logger.info({ deep: { user: ▶load() } }); logger.info(▶load())
      logger.trace({ user: ▶load() }); logger.child({ user: ▶load() })
      listen({ verify: ▶isAdmin })
      declare function all<T>(jobs: (() => T | PromiseLike<T>)[]): Promise<T[]>
      function* queued() {
        yield* K.awaitPromise(▶limit(save)); yield* K.awaitPromise(() => ▶write().then(save))
        yield* K.awaitPromise(▶all([save]))
      }`),
  },
  "given-back-by-a-library": {
    code: inCoroutine(`const { job } = scope.coroutineContext
      procedure(() => runBlocking(job, save)); query({ key: "a", fetch: () => runBlocking(job, load) })
      yield* when(() => save()).otherwise(save)
      yield* yield* K.awaitPromise(limit(() => save()))
      yield* (yield* K.awaitPromise(limit(() => ({ call: save() })))).call
      for (const call of yield* K.awaitPromise(() => write().then(() => [save()]))) yield* call
      pass(save(), (call) => launch(() => call))
      logger.info({ user: yield* load(), save })
      const table = new Map<string, () => unknown>([["save", save]])
      Object.defineProperty(table, "next", { get: save })
      function* mine<T>(options: { block: () => K.Awaitable<T> }) { yield* K.invoke(options.block) }
      yield* mine({ block: save })`),
  },
  served: {
    code: inModule(`import { runServed, serveWith } from "korou/node"
      procedure(() => runServed(save)); procedure(() => runServed(function* () { return load() }))
      function* serving() {
        yield* serveWith((run) => procedure(() => run(function* () { return write() })), { stop: () => save() })
        yield* serveWith(() => procedure(▶() => save()), { stop: async () => {} })
        yield* K.withCallback((run) => limit(run), { onCancellation: ▶() => save() }, save)
        yield* K.withCallback((run) => limit(run), { onCancellation: write }, async () => {})
      }`),
  },
  "returned-promises": {
    code: inModule(`function* lazy() { return ▶insert() }
      function* later() { yield* save(); return ▶flag ? write() : undefined }
      function* vague(): Suspend<unknown> { return ▶write() }
      class Orders { *add() { const added = write(); return ▶added } }
      launch(function* () { return ▶write() })
      flowOf(1).map(function* () { return ▶link.read() })
      K.fetchHandler(function* () { try { return ▶fetch("/") } finally {} })`),
  },
  "promises-that-are-meant": {
    code: inModule(`function* start(): Suspend<Promise<void>> { return write() }
      const typed: () => Suspend<Promise<void>> = function* () { return write() }
      function* awaited() { return yield* K.awaitPromise(insert()) }
      function* sent() { yield* save(); return reply }
      function* same<T>(value: T) { yield* save(); return value }
      function* data() { yield 1; return write() }
      Effect.gen(function* () { return write() })
      await runBlocking(function* () { return write() })
      launch(() => K.withCallback((run: () => Promise<unknown>) => run(), function* () { return insert() }))
      K.fetchHandler(function* () { return fetch("/") })`),
  },
  "run-later": {
    code: inCoroutine(`const call = save(); yield* call
      let pending: Suspend<void> | undefined
      if (flag) pending = save()
      if (pending) yield* pending
      const either = flag ? save() : delay(1); launch(() => either)
      const calls = [save(), save()]; for (const each of calls) yield* each
      const queue = []; queue.push(save()); yield* queue[0]!
      const typed: Suspend<void>[] = []; typed.push(save()); if (typed.at(0)) typed.shift()
      for (const each of items.map(save)) yield* each
      const named = { first: save() }; yield* named.first
      yield* run(save()); yield* retry(() => save()); yield* retry(save)
      yield* (maybeRepo?.find(1) ?? load())
      yield* Object.freeze([save()])[0]!
      function* each<T extends Record<string, Suspend<unknown>>>(calls: T) {}
      function* mapped<T>(calls: { [Key in keyof T]: Suspend<T[Key]> }) {}
      yield* each({ user: load() }); yield* mapped({ user: load() })
      function collectInto(out: Suspend<void>[]) { out.push(save()) }
      function peek(): Suspend<void> | undefined { return pending }
      if (peek() !== undefined) {}
      function* settle(returned: unknown) { yield* delay(1) }
      const wrap = (block: () => K.Awaitable<void>) => settle(block())
      save().next(); void save()
      function* factory(): Suspend<Suspend<void>> { return save() }
      class Holder { call = save(); reset() { this.call = save() } }`),
  },
  "lambdas-that-are-run": {
    code: inModule(`export const exported = save()
      launch(() => save()); launch(save); launch(function* () {}.bind(undefined))
      flowOf(1).onEach((item) => save(item)).filter(() => isAdmin()).onEach(save).launchIn(K.GlobalScope)
      function* mine(block: () => unknown) { yield* flowOf(1).collect(block) }
      launch(() => mine(() => save()))
      K.fetchHandler(function* () { return answer() })
      function* answer() { yield* delay(1); return new Response() }`),
  },
  "other-entry-points": {
    code: inModule(`import { delay as pause } from "korou/core"
      import { entity, withCluster } from "korou/cluster"
      import { awaitDrain, middleware } from "korou/node"
      import { useLaunchedEffect } from "korou/react"
      const counter = entity("counter", function* () { return { *add() { yield* save() }, reset: () => save() } })
      useLaunchedEffect(() => save(), [])
      middleware(function* () { try { return ▶awaitDrain() } finally {} })
      middleware(function* () { return awaitDrain() })
      function* each() {
        yield* K.withResource(() => load(), () => save(), (user) => save(user))
        yield* K.withCallback((run: () => Promise<void>) => run(), () => save())
        yield* K.invoke(save); yield* K.measureTimeMillis(() => save())
        ▶pause(1); ▶counter("a").run("add"); ▶withCluster({}, save); ▶K.invoke(() => 1)
        ▶K.withResource(write, write, save); ▶K.measureTimeMillis(save)
      }`),
    get fixed() {
      return this.code.replaceAll("▶", "yield* ")
    },
  },
  "generators-of-data": {
    code: inCoroutine(`digits(); if (digits()) {}
      const stored = digits(); console.log(digits(), \`\${digits()}\`, [...digits()], [...nothing()])
      for (const digit of nothing()) {}
      Array.from(nothing()); K.asFlow(digits()); items.forEach(digits)
      function* rows() { yield digits(); yield; yield* digits(); return digits() }
      function* loose(): Generator<unknown> { yield 1 }
      function* tasks() { yield Effect.succeed(1) }
      loose(); yield* Effect.all(tasks())
      async function* pages() { yield await write() }
      pages()`),
  },
  "not-suspending": {
    code: inCoroutine(`launch(() => {}); K.async(() => 1); K.Channel(1).trySend(1); items.join(); flowOf(1).map(String)
      flowOf(1).stateIn(scope, K.SharingStarted.Eagerly, 0)
      const effect = Effect.succeed(1); Effect.runFork(effect); Effect.runSyncExit(effect); console.log(effect)
      Effect.runFork(Effect.gen(function* () { yield* effect; return Effect.void }))`),
  },
}

const isActiveCases = {
  uncalled: {
    code: inCoroutine("if (!▶K.isActive) console.log(▶isActive, `${▶isActive}`)\nwhile (▶isActive) {}"),
    fixed: inCoroutine("if (!K.isActive()) console.log(isActive(), `${isActive()}`)\nwhile (isActive()) {}"),
  },
  copied: {
    code: inCoroutine(`launch(function* ({ isActive }) { while (▶isActive) yield* delay(1) })
      const { isActive: alive } = scope, copy = scope.isActive, called = isActive()
      for (const item of items) if (!▶alive) break
      do {} while (▶copy && ▶called)`),
  },
  live: {
    code: inCoroutine(`while (isActive() && scope.isActive) { const { isActive } = scope; if (isActive) {} }
      flowOf(1).takeWhile(isActive)
      launch(({ isActive }) => console.log(isActive))
      let again = scope.isActive
      while (again) again = scope.isActive
      const was = scope.isActive
      for (const item of items) console.log(was)
      { const { isActive } = { isActive: flag }; while (isActive) {} }`),
  },
}

const catching = (...clauses) =>
  inCoroutine(clauses.map((clause) => `try { yield* save() } ${clause}`).join("\n"))

const catchCases = {
  swallowed: {
    code: catching(
      "▶catch {}",
      "▶catch (e) { console.log(e) }",
      "▶catch (e) { if (flag) throw e }",
      "▶catch (e) { if (e instanceof TypeError) throw e }",
      "▶catch (e) { if (!(e instanceof Error)) throw e }",
      "▶catch (e) { if (e instanceof CancellationException) return; throw e }",
      "▶catch (e) { if (e instanceof K.TimeoutCancellationException) throw e }",
      "▶catch (e) { setTimeout(() => { throw e }) }",
      `▶catch (cause) { throw new Error("save failed", { cause }) }`,
      "▶catch (e) { yield* K.Channel(1).send(e) }",
      "▶catch (e) { if (flag) yield* delay(1) }",
      "▶catch (e) { yield* quick(); yield* closeSafely() }",
    ),
  },
  "let-through": {
    code: catching(
      "catch (e) { console.log(e); throw e }",
      "catch { ensureActive() }",
      "catch { scope.ensureActive() }",
      "catch (e) { console.log(e) } ensureActive()",
      "catch (e) { if (e instanceof K.CancellationException) throw e }",
      "catch (e) { if (!(e instanceof TypeError) || flag) throw e }",
      "catch (e) { if (e instanceof K.TimeoutCancellationException) return; else throw e }",
      "catch (e) { if (!isActive()) throw e }",
      "catch (e) { if (!isRetryable(e)) throw e }",
      "catch (e) { if (isRetryable(e)) return; throw e }",
      "catch (e) { const known = e instanceof TypeError; if (!known) throw e }",
      "catch (e) { rethrowIfCancelled(e) }",
      `catch (e) { throw e instanceof TypeError ? new Error("bad") : e }`,
    ),
  },
  "retries-and-fallbacks": {
    code: inCoroutine(`for (const item of items) {
      ${[
        "catch { yield* delay(item) }",
        "catch (e) { if (item > 3) throw e; console.log(e); yield* delay(1); yield* save() }",
        "catch (e) { if (item < 3) { yield* save(); continue } throw e }",
        "catch (e) { if (isRetryable(e)) { yield* save(); continue } throw e }",
        "catch { return yield* repo.find(1) }",
        "catch { yield* K.awaitPromise(write) }",
        "catch (e) { if (flag) return yield* repo.find(1); throw e }",
        "catch (e) { const user = yield* repo.find(1); if (user) return user; throw e }",
        "catch (e) { try { return yield* repo.find(1) } catch { throw e } }",
        "catch (e) { const user = yield* repo.find(1); throw new Error(user?.name) }",
      ]
        .map((clause) => `try { yield* save() } ${clause}`)
        .join("\n")} }`),
  },
  "nothing-to-cancel": {
    code: inCoroutine(`try { JSON.parse("") } catch {}
      try { launch(function* () { yield* save() }) } catch {}
      try { yield* closeSafely() } catch {}
      yield* withContext(NonCancellable, function* () { try { yield* save() } catch {} })
      const shielded = <V,>(block: K.ScopeBlock<V>) => withContext(NonCancellable, block)
      yield* shielded(function* () { try { yield* save() } catch {} })
      function* data() { try { yield* digits() } catch {} }`),
  },
}

const callbackFlows = (...bodies) =>
  inModule(
    bodies.map((body) => `K.callbackFlow(function* ({ send, trySend, awaitClose }) { ${body} })`).join("\n"),
  )

const cleanupCases = {
  cancellable: {
    code: inCoroutine(`try {} finally { ▶yield* save(); if (flag) ▶yield* repo.find(1); ▶yield* Effect.sleep(1) }
      try {} finally { try {} finally { ▶yield* withContext(K.Dispatchers.IO, () => save()) } }`),
  },
  undoing: {
    code: catching(
      "catch (e) { ▶yield* save(); throw e }",
      "catch (e) { if (flag) ▶yield* save(); console.log(e); throw e }",
      "catch (e) { for (const item of items) ▶yield* save(item); throw e }",
      "catch (e) { try { ▶yield* save() } finally {} throw e }",
      "catch (e) { const user = ▶yield* repo.find(1); console.log(user); throw e }",
      "catch (e) { if (flag) { ▶yield* save(); throw e } yield* delay(1) }",
      "catch (e) { if (e instanceof CancellationException) ▶yield* save(); throw e }",
      `catch (cause) { ▶yield* save(); throw new Error("failed", { cause }) }`,
      "catch { ▶yield* K.awaitPromise(() => link.rollback()); return false }",
      "catch (e) { ensureActive(); ▶yield* K.awaitPromise(link.rollback()); throw e }",
      "catch { ensureActive(); ▶yield* withContext(NonCancellable, () => K.awaitPromise(link.rollback())) }",
      "catch (e) { ▶launch(save); throw e }",
      "finally { ▶K.launch(() => save()) }",
    ),
  },
  "not-undoing": {
    code: catching(
      "catch (e) { yield* withContext(NonCancellable, () => K.awaitPromise(link.rollback())); throw e }",
      "catch (e) { yield* closeSafely(); throw e }",
      "catch (e) { ensureActive(); yield* save(e); throw e }",
      "catch (e) { if (e instanceof CancellationException) throw e; yield* save(e); throw e }",
      "catch (e) { if (e instanceof TypeError) yield* save(e); throw e }",
      "catch (e) { if (isRetryable(e)) yield* save(e); throw e }",
      "catch (e) { yield* delay(1); throw e }",
      "catch { yield* withContext(NonCancellable, () => K.awaitPromise(link.rollback())); ensureActive() }",
      "catch { ensureActive(); launch(save) }",
      "finally { K.GlobalScope.launch(save); launch(NonCancellable, save) }",
      "catch (e) { yield* K.MutableSharedFlow().emit(e); throw e }",
      "catch { yield* K.withResource(connect, (own) => own.rollback(), save) }",
      "catch { const releaseNotes = list; return yield* releaseNotes() }",
    ),
  },
  "before-close": {
    code: callbackFlows(
      "▶yield* K.awaitPromise(link.open()); yield* awaitClose(() => link.close())",
      "▶yield* K.awaitPromise(() => link.open()); link.on(trySend); yield* awaitClose(() => link.close())",
      "yield* save(); link.on(trySend); ▶yield* send(0); yield* awaitClose(() => link.off(trySend))",
      "const own = connect(); ▶yield* save(); yield* awaitClose(() => { console.log(1); own.close() })",
      "const own = yield* K.awaitPromise(async () => link); ▶yield* save(); yield* awaitClose(() => own.close())",
      "const stop = link.subscribe(trySend); ▶yield* save(); yield* awaitClose(stop)",
      "const id = setInterval(trySend); ▶yield* delay(1); yield* awaitClose(() => clearInterval(id))",
      "const stop = () => link.off(trySend); link.on(trySend); ▶yield* save(); yield* awaitClose(stop)",
      "link.onmessage = trySend; ▶yield* save(); yield* awaitClose(() => { link.onmessage = null })",
    ),
  },
  "close-is-reached": {
    code: callbackFlows(
      "yield* send(yield* K.awaitPromise(link.read())); link.on(trySend); yield* awaitClose(() => link.close())",
      "const first = yield* K.awaitPromise(link.read()); yield* send(first); yield* awaitClose(() => link.close())",
      "yield* K.awaitPromise(link.open()); link.on(trySend); yield* awaitClose(() => link.off(trySend))",
      "const own = yield* K.awaitPromise(async () => link); yield* awaitClose(() => own.close())",
      "const listener = () => trySend(1); yield* save(); link.on(listener); yield* awaitClose(() => link.off(listener))",
      "link.on(trySend); launch(() => send(0)); yield* awaitClose(() => link.off(trySend))",
      "try { yield* K.awaitPromise(link.open()); yield* awaitClose() } finally { link.close() }",
      "const mutex = K.Mutex(); launch(function* () { yield* mutex.lock(); yield* awaitClose(() => mutex.unlock()) })",
      "const stop = new AbortController(); yield* save(); link.on(stop.signal); yield* awaitClose(() => stop.abort())",
      "logger.info(1); items.push(1); yield* save(); yield* awaitClose(() => { logger.trace({}); items.push(2) })",
    ),
  },
  shielded: {
    code: inCoroutine(`const shield = NonCancellable.plus(K.CoroutineName("cleanup"))
      try {} finally {
        yield* withContext(NonCancellable, () => save())
        yield* K.withContext([K.NonCancellable, K.Dispatchers.IO], function* () { try {} finally { yield* save() } })
        yield* withContext(shield, save); yield* closeSafely(); yield* closeToo(); yield* quick()
      }
      yield* K.withResource(() => 1, function* () { try {} finally { yield* save() } }, () => {})
      function* data() { try {} finally { yield* digits() } }`),
  },
}

const floatingCases = {
  floating: {
    code: inModule(`import { runTest } from "korou/test"
      async function main() { ▶runBlocking(save); const done = ▶runBlocking(isAdmin) }
      function setUp() { ▶runTest(save); console.log(\`\${▶runBlocking(inferred)}\`) }`),
    fixed: inModule(`import { runTest } from "korou/test"
      async function main() { await runBlocking(save); const done = await runBlocking(isAdmin) }
      function setUp() { runTest(save); console.log(\`\${runBlocking(inferred)}\`) }`),
  },
  awaited: {
    code: inModule(`await runBlocking(save); void runBlocking(save); runBlocking(save).catch(console.error)
      const later = runBlocking(save); await later
      export const main = () => runBlocking(save), started = runBlocking(save)`),
  },
}

const nestedCases = {
  nested: {
    code: inCoroutine(`yield* K.awaitPromise(▶runBlocking(save))
      yield* K.awaitPromise(() => ▶runBlocking(K.CoroutineName("inner"), save))
      function* helper() { yield* K.awaitPromise(write().then(() => ▶runBlocking(save))) }`),
  },
  "in-a-callback": { code: inModule("K.Job().invokeOnCompletion(() => void runBlocking(save))") },
  tied: {
    code: inCoroutine(`yield* K.awaitPromise((signal) => runBlocking(signal, save))
      yield* K.awaitPromise((signal) => runBlocking([K.CoroutineName("inner"), signal], save))
      yield* K.awaitPromise(runBlocking(scope.coroutineContext.job, save))`),
  },
}

const asyncCases = {
  unstoppable: {
    code: inCoroutine(`yield* flowOf(1).mapLatest(▶() => write()).collectLatest(▶async () => { await write() })
      async function update() {}
      yield* K.Mutex().withLock(▶async () => { await write() })
      yield* K.Semaphore(1).withPermit(▶update)
      yield* K.withResource(async () => 1, async () => {}, ▶async () => {})
      yield* K.withTimeout(5, () => flowOf(1).map(▶async () => write()).toList())
      yield* K.race(save, function* () { yield* K.withTimeoutOrNull(5, save); yield* flowOf(1).collect(▶update) })`),
  },
  harmless: {
    code: inCoroutine(`yield* flowOf(1).map(async () => write()).collectLatest(() => K.awaitPromise(write))
      yield* K.Mutex().withLock(() => write())
      yield* K.withTimeout(5, () => K.awaitPromise(async (signal) => write()))
      const other = { withLock(block: () => unknown) {} }
      other.withLock(async () => {})`),
  },
}

/** The programs, by the one rule that reports in them. */
export const cases = {
  "require-yield-star": yieldStar,
  "no-stale-is-active": isActiveCases,
  "no-swallowed-cancellation": catchCases,
  "no-cancellable-cleanup": cleanupCases,
  "no-floating-run-blocking": floatingCases,
  "no-nested-run-blocking": nestedCases,
  "no-async-lambda": asyncCases,
}

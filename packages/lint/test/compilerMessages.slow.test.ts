// The mistakes that need no lint, because the compiler refuses them. Its message must say what to write.
import { join } from "node:path"
import { beforeAll, describe, expect, test } from "vitest"
import { linkedProject, run, typescript5, typescript6, typescript7 } from "./project.ts"

const HEAD = `import * as K from "korou"
import * as C from "korou/cluster"
import * as N from "korou/node"
import * as P from "korou/patterns"
import * as R from "korou/react"
import * as T from "korou/test"
declare const load: (id: number) => K.Suspend<number>, get: (id: number) => Promise<number>, ids: number[]
declare function mine<V>(block: K.ScopeBlock<V>): K.Awaiting<V>
`

/** Each takes its block at `_`. */
const TAKERS =
  `K.launch(_); K.launch(K.NonCancellable, _); K.GlobalScope.launch(undefined, "LAZY", _); K.async(_);
  K.GlobalScope.async(K.NonCancellable, _); K.runBlocking(_); K.runBlocking(K.NonCancellable, _); K.toEffect(_);
  K.coroutineScope(_); K.supervisorScope(_); K.withContext(K.NonCancellable, _); K.withTimeout(1, _);
  K.withTimeoutOrNull(1, _); K.race(_); K.produce(_); K.actor(_); K.flow(_); K.channelFlow(_); K.callbackFlow(_);
  K.flowOf(1).transform(_); K.flowOf(1).transformLatest(_); K.flowOf(1).onStart(_); K.flowOf(1).catch(_);
  K.suspendCoroutine(_); K.suspendCancellableCoroutine(_); C.withCluster({}, _); C.entity("a", _); C.singleton("a", _);
  N.runMain(_); N.runServed(_); N.serveWith((run) => run(_), { stop() {} });
  N.requestHandler(_); N.middleware(_); N.errorHandler(_); N.routeHandler(_); N.webSocketHandler(_);
  P.LifecycleRegistry().repeatOnLifecycle(P.Lifecycle.State.STARTED, _); R.useLaunchedEffect(_, []); T.runTest(_);
  T.exploreSchedules(_); T.exploreCancellations({ check() {} }, _);
  T.testFlow(K.flowOf(1), _); T.turbineScope(_); mine(_)`.split(/;\s+/)

const given = (block, sentence) => TAKERS.map((taker) => [taker.replace("_", block), sentence])
const JOBS = ["ids.map(load)", "ids.map(get)", "load(1), load(2)", "[get(1)]", "load(1)", "new Set([get(1)])"]

const MISTAKES = [
  ...given("async () => { await get(1) }", /cannot be async\. Write function\* .* in place of await\./),
  ...given("() => get(1)", /yield\* awaitPromise\(promise\) in place of await\./),
  ...given("async function* () {}", /(cannot be|is not) async\. Write .*yield\* awaitPromise\(promise\)/),
  ["K.launch(function* () { yield 1 })", /Write yield\* call\(\)/],
  ["K.coroutineScope(function* () { yield 1 })", /Write yield\* call\(\)/],
  ...JOBS.map((jobs) => [`K.awaitAll(${jobs})`, /Start each call with async\(\(\) => call\(\)\)/]),
  ...JOBS.map((jobs) => [`K.joinAll(${jobs})`, /Start each call with launch\(\(\) => call\(\)\)/]),
]

describe.each([
  ["5", typescript5],
  ["6", typescript6],
  ["7", typescript7],
])("TypeScript %s", (_, typescript) => {
  const folder = linkedProject(typescript, { "main.ts": HEAD + MISTAKES.map(([code]) => code).join("\n") })
  let messages

  beforeAll(async () => {
    const { stdout } = await run(folder, process.execPath, join(typescript, "bin/tsc"), "--pretty", "false")
    messages = stdout.split(/^(?=\S)/m)
  }, 600_000)

  test.each(MISTAKES.map((mistake, index) => [...mistake, index]))("%s", (_code, sentence, index) => {
    const line = HEAD.split("\n").length + index
    const message = messages.find((text) => text.startsWith(`main.ts(${line},`))
    expect(message).toMatch(sentence)
    expect(message.split(sentence)[0]).not.toMatch(/to type 'never'|and \d+ more|\| bigint \|/)
  })
})

import type { Node } from "../program.ts"
import type { Fields, Grammar, Rule, Writer } from "./Writer.ts"

const SCOPE = ["job", "scope"]
const DISPATCHERS = [
  "firstDispatcher",
  "secondDispatcher",
  "limitedParallelism",
  "UnconfinedTestDispatcher",
  "Dispatchers.Unconfined",
  "Dispatchers.Main",
]

/** Success, or one of the two kinds of exception. */
export const outcome = ({ random }: Writer): Fields => ({
  mode: random.pick(undefined, undefined, "failure", "cancellation"),
})

/** With or without a cause of its own. */
export const reason = ({ random }: Writer): Fields => ({ mode: random.pick(undefined, "cancellation") })

/** A callback. */
export const callback = (writer: Writer): Fields => ({ handler: writer.handler() })

/** A block of statements. */
export const block = (writer: Writer): Fields => ({ body: writer.body() })

/** The scope of a builder, which is mostly the implicit one, and its context. */
export const placement = (writer: Writer): Fields => ({
  ...(writer.random.chance(0.7) ? { mode: "lexical" } : writer.maybeUse("scope", 0.5)),
  context: writer.random.chance(0.4) ? writer.several(1, 2, () => writer.any("element")) : undefined,
})

/** One of the four start modes. */
export const start = ({ random }: Writer): Fields => ({
  start: random.chance(0.6) ? "DEFAULT" : random.pick("LAZY", "ATOMIC", "UNDISPATCHED", "UNDISPATCHED"),
})

/** A context with no job in it. */
export const joblessContext = (writer: Writer): Node[] =>
  writer.several(1, 2, () => writer.one(writer.random.pick(...DISPATCHERS, "CoroutineName", "CoroutineName")))

const exception = ({ random }: Writer): Fields => ({
  mode: random.pick("failure", "failure", "cancellation"),
})
const parent = (writer: Writer): Fields => writer.maybeUse("job", 0.5)
const timeout = (writer: Writer): Fields => ({ ms: writer.ms(), body: writer.body() })
const many = (kind: string) => (writer: Writer) => ({
  uses: Array.from({ length: writer.random.int(1, 3) }, () => writer.use(kind, true)),
})
const scoped = (weight: number, fields: Rule["fields"]): Rule => ({
  weight,
  nests: true,
  lends: SCOPE,
  fields,
})

function builder(writer: Writer): Fields {
  // Emitting from another coroutine is a mistake, so it is rare.
  const hidden = writer.random.chance(0.9) ? ["collector"] : []
  return { ...placement(writer), ...start(writer), body: writer.without(hidden, () => writer.body()) }
}

function tryStatement(writer: Writer): Fields {
  const { random } = writer
  const body = writer.body()
  const cleanup = (): Node[] =>
    random.chance(0.4)
      ? writer.one("withContext", () => ({ context: writer.one("NonCancellable"), body: writer.body(1, 2) }))
      : writer.body(1, 2)
  if (random.chance(0.35)) return { body, finally: cleanup() }
  const mode = random.pick(undefined, undefined, "rethrow")
  return { body, mode, catch: writer.body(0, 2), finally: random.chance(0.3) ? cleanup() : undefined }
}

/** Jobs, scopes, contexts and continuations. */
export const jobs: Grammar = {
  element: {
    firstDispatcher: { weight: 1 },
    secondDispatcher: { weight: 3 },
    limitedParallelism: { weight: 2, fields: ({ random }) => ({ count: random.int(0, 1) }) },
    UnconfinedTestDispatcher: { weight: 4 },
    "Dispatchers.Unconfined": { weight: 8, timed: false },
    "Dispatchers.Main": { weight: 1 },
    NonCancellable: { weight: 2 },
    jobAsContext: { weight: 2, needs: "job" },
    CoroutineName: { weight: 1 },
    CoroutineExceptionHandler: { weight: 2, fields: callback },
  },
  action: {
    throw: { weight: 3, fields: exception },
    Job: { weight: 1, makes: ["job", "completable"], fields: parent },
    SupervisorJob: { weight: 1, makes: ["job", "completable"], fields: parent },
    CompletableDeferred: { weight: 1.5, makes: ["job", "deferred", "promise"], fields: parent },
    CoroutineScope: {
      weight: 1,
      makes: SCOPE,
      fields: (writer) => ({
        context: [...joblessContext(writer), ...writer.several(0, 1, () => writer.one("jobAsContext"))],
      }),
    },
    cancel: { weight: 5, needs: "job", fields: reason },
    cancelChildren: { weight: 1, needs: "job" },
    start: { weight: 1, needs: "job" },
    state: { weight: 2, needs: "job" },
    getCompleted: { weight: 0.5, needs: "deferred" },
    completeJob: { weight: 4, needs: "completable", fields: outcome },
    completeDeferred: { weight: 6, needs: "promise", fields: outcome },
    invokeOnCompletion: { weight: 3, needs: "job", makes: ["handle"], fields: callback },
    dispose: { weight: 0.7, needs: "handle" },
    resume: { weight: 6, needs: "continuation", fields: outcome },
    resumeOrRelease: { weight: 5, needs: "cancellable" },
    cancelContinuation: { weight: 2, needs: "cancellable", fields: outcome },
  },
  statement: {
    delay: { weight: 16, timed: true, fields: (writer) => ({ ms: writer.ms() }) },
    yield: { weight: 10 },
    awaitCancellation: { weight: 1 },
    ensureActive: { weight: 0.7 },
    cancelScope: { weight: 0.7, fields: reason },
    inspectContext: { weight: 1 },
    repeat: {
      weight: 2,
      nests: true,
      fields: (writer) => ({ count: writer.random.int(2, 4), ...block(writer) }),
    },
    try: { weight: 10, nests: true, fields: tryStatement },
    launch: { ...scoped(12, builder), makes: ["job"] },
    async: { ...scoped(6, builder), makes: ["job", "deferred"] },
    coroutineScope: scoped(3, block),
    supervisorScope: scoped(3, block),
    withContext: scoped(5, (writer) => ({
      context: writer.several(1, 2, () => writer.any("element")),
      ...block(writer),
    })),
    withTimeout: { ...scoped(2, timeout), timed: true },
    withTimeoutOrNull: { ...scoped(3, timeout), timed: true },
    join: { weight: 4, needs: "job", waits: true },
    cancelAndJoin: { weight: 3, needs: "job", waits: true },
    joinAll: { weight: 1, needs: "job", waits: true, fields: many("job") },
    await: { weight: 6, needs: "deferred" },
    awaitAll: { weight: 3, needs: "deferred", fields: many("deferred") },
    suspendCoroutine: { weight: 0.3, lends: ["continuation"], fields: callback },
    suspendCancellableCoroutine: { weight: 1, lends: ["continuation", "cancellable"], fields: callback },
  },
}

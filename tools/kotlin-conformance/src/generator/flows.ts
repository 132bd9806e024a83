import { buffering, PRODUCER, producing, supply } from "./channels.ts"
import { joblessContext } from "./jobs.ts"
import type { Fields, Grammar, Rule, Writer } from "./Writer.ts"

type Part = (writer: Writer) => Fields

const count: Part = ({ random }) => ({ count: random.int(0, 2) })
const ms: Part = (writer) => ({ ms: writer.ms() })
const lambda: Part = (writer) => writer.lambda()
const emitting: Part = (writer) => ({
  body: writer.without(["producer"], () => supply(writer, "emit", 0, 3)),
})
const inScope: Part = (writer) => writer.maybeUse("scope", 0.2)
const pipeline: Part = (writer) => ({
  flow: writer.without(["collector", "producer"], () => [
    ...writer.any("source"),
    ...writer.several(0, 3, () => writer.any("operator")),
  ]),
})
const started: Part = ({ random }) => ({
  mode: random.pick("Eagerly", "Lazily", "WhileSubscribed", "replayExpiration"),
})

function sharing(writer: Writer): Fields {
  const fields = all(inScope, started, ms, count, pipeline)(writer)
  return writer.timed || fields.mode !== "replayExpiration" ? fields : { ...fields, count: 0 }
}

function all(...parts: Part[]): Part {
  return (writer) => Object.assign({}, ...parts.map((part) => part(writer)))
}

const plain = (weight: number, ...parts: Part[]): Rule => ({ weight, fields: all(...parts) })
const nesting = (weight: number, ...parts: Part[]): Rule => ({ ...plain(weight, ...parts), nests: true })
const emitter = (weight: number, ...parts: Part[]): Rule => ({
  ...nesting(weight, ...parts, emitting),
  lends: ["collector"],
})
const timed = (weight: number): Rule => ({ ...plain(weight, ms), timed: true })
const values: Part = ({ random }) => ({ count: random.int(1, 5) })

/** Cold and hot flows. */
export const flows: Grammar = {
  source: {
    flow: { ...nesting(20, (writer) => ({ body: supply(writer, "emit") })), lends: ["collector"] },
    flowOf: plain(2, values),
    asFlow: plain(2, values),
    emptyFlow: plain(0.3),
    channelFlow: { ...nesting(6, (writer) => ({ body: producing(writer) })), lends: PRODUCER },
    callbackFlow: {
      ...nesting(2, (writer) => ({
        body: [...producing(writer), ...writer.several(0, 1, () => writer.one("awaitClose"))],
      })),
      lends: PRODUCER,
    },
    receiveAsFlow: { weight: 2, needs: "receiver" },
    consumeAsFlow: { weight: 2, needs: "receiver" },
    hotFlow: { weight: 14, needs: "hot" },
    onSubscription: { ...emitter(3), needs: "hot" },
    subscriptionCount: { weight: 1.5, needs: "mutable" },
  },
  operator: {
    map: nesting(3, lambda),
    mapNotNull: nesting(1, count, lambda),
    filter: nesting(1, count, lambda),
    filterNot: nesting(0.5, count, lambda),
    filterNotNull: nesting(0.5, count, lambda),
    onEach: nesting(4, lambda),
    transform: emitter(2),
    transformWhile: emitter(1, count),
    withIndex: plain(0.3),
    scan: nesting(1, lambda),
    runningReduce: nesting(1, lambda),
    chunked: plain(0.5, count),
    take: plain(2, count),
    takeWhile: nesting(1, count, lambda),
    drop: plain(0.4, count),
    dropWhile: nesting(0.7, count, lambda),
    distinctUntilChanged: plain(0.4),
    distinctUntilChangedBy: plain(0.4),
    debounce: timed(1.5),
    debounceEach: timed(1),
    sample: timed(1),
    timeout: timed(1),
    buffer: plain(3, buffering),
    conflate: plain(1),
    flowOn: plain(3, (writer) => ({ context: joblessContext(writer) })),
    cancellable: plain(0.5),
    flatMapConcat: nesting(1.5, lambda, pipeline),
    flatMapMerge: nesting(3, count, lambda, pipeline),
    flatMapLatest: nesting(3, lambda, pipeline),
    flattenConcat: nesting(0.5, pipeline),
    flattenMerge: nesting(1, count, pipeline),
    mapLatest: nesting(2, lambda),
    transformLatest: emitter(2),
    merge: nesting(3, pipeline),
    zip: nesting(3, pipeline, lambda),
    combine: nesting(3, pipeline, lambda),
    combineThree: nesting(1, pipeline, lambda),
    combineTransform: emitter(1, pipeline),
    onStart: emitter(2),
    onCompletion: emitter(4),
    onEmpty: emitter(1),
    catch: emitter(4),
    retry: nesting(1.5, count, lambda),
    retryWhen: emitter(1.5, count),
  },
  action: {
    MutableSharedFlow: {
      weight: 0.3,
      makes: ["hot", "mutable"],
      fields: ({ random }) => {
        const [replay, extra] = [random.pick(0, 0, 1, 2), random.pick(0, 0, 1, 2)]
        const drops = replay + extra > 0 && random.chance(0.4)
        return {
          count: replay,
          capacity: extra,
          overflow: drops ? random.pick("DROP_OLDEST", "DROP_LATEST") : undefined,
        }
      },
    },
    MutableStateFlow: { weight: 0.3, makes: ["hot", "mutable", "state"] },
    tryEmit: { weight: 6, needs: "mutable" },
    resetReplayCache: { weight: 1, needs: "mutable" },
    replayCache: { weight: 3, needs: "hot" },
    setValue: { ...plain(6, count), needs: "state" },
    compareAndSet: { ...plain(2, count), needs: "state" },
    updateAndGet: { ...plain(2, count), needs: "state" },
  },
  statement: {
    emit: { weight: 25, needs: "collector" },
    emitAll: { ...nesting(8, pipeline), needs: "collector" },
    emitHot: { weight: 25, needs: "mutable" },
    collect: nesting(16, pipeline, (writer) =>
      writer.random.chance(0.4) ? {} : { body: writer.body(1, 2) },
    ),
    collectIndexed: nesting(1, pipeline, lambda),
    collectLatest: nesting(4, pipeline, lambda),
    toList: nesting(3, pipeline),
    first: nesting(2, pipeline),
    firstOrNull: nesting(1, count, pipeline, lambda),
    last: nesting(0.5, pipeline),
    single: nesting(0.5, pipeline),
    singleOrNull: nesting(0.5, pipeline),
    fold: nesting(0.5, pipeline, lambda),
    reduce: nesting(0.5, pipeline, lambda),
    count: nesting(0.5, count, pipeline, lambda),
    any: nesting(0.5, count, pipeline, lambda),
    all: nesting(0.5, count, pipeline, lambda),
    launchIn: { ...nesting(2, inScope, pipeline), makes: ["job"] },
    produceIn: { ...nesting(1.5, inScope, pipeline), makes: ["receiver"] },
    shareIn: { ...nesting(1, sharing), makes: ["hot"] },
    stateIn: { ...nesting(1, sharing), makes: ["hot"] },
    stateInAwaited: { ...nesting(1, inScope, pipeline), makes: ["hot"] },
  },
}

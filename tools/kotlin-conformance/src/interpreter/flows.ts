import {
  asFlow,
  callbackFlow,
  channelFlow,
  combine,
  type CoroutineScope,
  emptyFlow,
  type Flow,
  flow,
  type FlowCollector,
  flowOf,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
  type SharedFlow,
  SharingStarted,
  type Suspend,
} from "korou"
import type { Node } from "../program.ts"
import { capacityOf, producerBlock, receiver } from "./channels.ts"
import type { Actions, Env, Statements } from "./Env.ts"
import { contextOf, scopeOf } from "./jobs.ts"

type Numbers = Flow<number>
type Collector = FlowCollector<number>

const mix = (a: number, b: number): number => (a * 31 + b) % 1000

/** The lambdas that one stage of a flow passes to its operator. Each call shows in the trace. */
class Stage {
  readonly node: Node
  readonly env: Env

  constructor(node: Node, env: Env) {
    this.node = node
    this.env = env.inside()
  }

  get count(): number {
    return this.node.count!
  }

  get ms(): number {
    return this.node.ms!
  }

  get scope(): CoroutineScope {
    return scopeOf(this.node, this.env)
  }

  passes = (value: number): boolean => value % 3 !== this.count
  call = <T>(value: unknown, result: () => T): T | Suspend<T> => this.env.lambda(this.node, value, result)
  see = (value: unknown) => this.call(value, () => undefined)
  mapped = (value: number) => this.call(value, () => mix(value, this.node.id))
  mixed = (a: number, b: number) => this.call([a, b], () => mix(a, b))
  test = (value: number) => this.call(value, () => this.passes(value))
  testNot = (value: number) => this.call(value, () => !this.passes(value))
  orNull = (value: number) => this.call(value, () => (this.passes(value) ? value : null))
  inner = (value: number) => this.call(value, () => this.pipeline())
  emitting = (value: unknown, collector: Collector) => this.env.inside({ collector }).visit(this.node, value)
  block = (collector: Collector) => this.emitting(undefined, collector);

  *emitThen<T>(value: unknown, collector: Collector, result: T): Suspend<T> {
    yield* this.emitting(value, collector)
    return result
  }

  values(): number[] {
    return Array.from({ length: this.count }, () => this.env.world.nextValue())
  }

  /** Builds the flow that the node holds. */
  pipeline(): Numbers {
    const { env } = this
    const [source, ...rest] = this.node.flow as [Node, ...Node[]]
    if (!env.begin(source)) return emptyFlow()
    return rest.reduce(
      (upstream, node) => (env.begin(node) ? operators[node.op]!(upstream, new Stage(node, env)) : upstream),
      sources[source.op]!(new Stage(source, env)),
    )
  }
}

const hot = (node: Node, { world }: Env): SharedFlow<number> => world.target(node)
const mutable = (node: Node, { world }: Env): MutableSharedFlow<number> => world.target(node)
const state = (node: Node, { world }: Env): MutableStateFlow<number> => world.target(node)

const sources: Record<string, (stage: Stage) => Numbers> = {
  flow: (stage) => flow<number>(stage.block),
  flowOf: (stage) => flowOf(...stage.values()),
  asFlow: (stage) => asFlow(stage.values()),
  emptyFlow: () => emptyFlow(),
  channelFlow: ({ node, env }) => channelFlow(producerBlock(node, env)),
  callbackFlow: ({ node, env }) => callbackFlow(producerBlock(node, env)),
  receiveAsFlow: ({ node, env }) => receiver(node, env).receiveAsFlow(),
  consumeAsFlow: ({ node, env }) => receiver(node, env).consumeAsFlow(),
  hotFlow: ({ node, env }) => hot(node, env),
  onSubscription: ({ node, env, block }) => hot(node, env).onSubscription(block),
  subscriptionCount: ({ node, env }) => mutable(node, env).subscriptionCount,
}

const operators: Record<string, (upstream: Numbers, stage: Stage) => Numbers> = {
  map: (it, { mapped }) => it.map(mapped),
  mapNotNull: (it, { orNull }) => it.mapNotNull(orNull),
  filter: (it, { test }) => it.filter(test),
  filterNot: (it, { testNot }) => it.filterNot(testNot),
  filterNotNull: (it, { orNull }) => it.map(orNull).filterNotNull(),
  onEach: (it, { see }) => it.onEach(see),
  transform: (it, { emitting }) => it.transform<number>(emitting),
  transformWhile: (it, stage) =>
    it.transformWhile<number>((value, collector) => stage.emitThen(value, collector, stage.passes(value))),
  withIndex: (it) => it.withIndex().map(({ index, value }) => mix(index, value)),
  scan: (it, { mixed }) => it.scan(0, mixed),
  runningReduce: (it, { mixed }) => it.runningReduce(mixed),
  chunked: (it, { count }) => it.chunked(count + 1).map((chunk) => chunk.reduce(mix)),
  take: (it, { count }) => it.take(count + 1),
  takeWhile: (it, { test }) => it.takeWhile(test),
  drop: (it, { count }) => it.drop(count),
  dropWhile: (it, { test }) => it.dropWhile(test),
  distinctUntilChanged: (it) => it.distinctUntilChanged(),
  distinctUntilChangedBy: (it) => it.distinctUntilChangedBy((value) => Math.floor(value / 3)),
  debounce: (it, { ms }) => it.debounce(ms),
  debounceEach: (it, { ms }) => it.debounce((value) => (value % 3) * ms),
  sample: (it, { ms }) => it.sample(ms + 1),
  timeout: (it, { ms }) => it.timeout(ms),
  buffer: (it, { node }) => it.buffer(capacityOf(node), node.overflow),
  conflate: (it) => it.conflate(),
  flowOn: (it, { node, env }) => it.flowOn(contextOf(node, env)),
  cancellable: (it) => it.cancellable(),
  flatMapConcat: (it, { inner }) => it.flatMapConcat(inner),
  flatMapMerge: (it, { count, inner }) => it.flatMapMerge(count + 1, inner),
  flatMapLatest: (it, { inner }) => it.flatMapLatest(inner),
  flattenConcat: (it, { inner }) => it.map(inner).flattenConcat(),
  flattenMerge: (it, { count, inner }) => it.map(inner).flattenMerge(count + 1),
  mapLatest: (it, { mapped }) => it.mapLatest(mapped),
  transformLatest: (it, { emitting }) => it.transformLatest<number>(emitting),
  merge: (it, stage) => merge(it, stage.pipeline()),
  zip: (it, stage) => it.zip(stage.pipeline(), stage.mixed),
  combine: (it, stage) => it.combine(stage.pipeline(), stage.mixed),
  combineThree: (it, stage) =>
    combine(it, stage.pipeline(), stage.pipeline(), (a, b, c) => stage.mixed(mix(a, b), c)),
  combineTransform: (it, stage) =>
    it.combineTransform<number, number>(stage.pipeline(), (a, b, collector) =>
      stage.emitting([a, b], collector),
    ),
  onStart: (it, { block }) => it.onStart(block),
  onCompletion: (it, { emitting }) => it.onCompletion(emitting),
  onEmpty: (it, { block }) => it.onEmpty(block),
  catch: (it, { emitting }) => it.catch(emitting),
  retry: (it, { count, call }) => it.retry(count + 1, (cause) => call(cause, () => true)),
  retryWhen: (it, stage) =>
    it.retryWhen((cause, attempt, collector) => stage.emitThen(cause, collector, attempt < stage.count)),
}

function started({ mode, ms, count }: Node): SharingStarted {
  if (mode === "Eagerly" || mode === "Lazily") return SharingStarted[mode]
  return SharingStarted.WhileSubscribed(ms, mode === "WhileSubscribed" ? undefined : count! * 2)
}

/** What can be done to hot flows without suspending. */
export const hotFlowActions: Actions = {
  MutableSharedFlow(node, { world }) {
    const options = {
      replay: node.count,
      extraBufferCapacity: node.capacity,
      onBufferOverflow: node.overflow,
    }
    world.define(node, MutableSharedFlow(options), "hot", "mutable")
  },
  MutableStateFlow: (node, { world }) => world.define(node, MutableStateFlow(0), "hot", "mutable", "state"),
  tryEmit: (node, env) => mutable(node, env).tryEmit(env.world.nextValue()),
  resetReplayCache: (node, env) => mutable(node, env).resetReplayCache(),
  replayCache: (node, env) => hot(node, env).replayCache,
  setValue: (node, env) => void (state(node, env).value = node.count!),
  compareAndSet: (node, env) => state(node, env).compareAndSet(node.count!, node.count! + 1),
  updateAndGet: (node, env) => state(node, env).updateAndGet((value) => value + node.count!),
}

function terminal(end: (flow: Numbers, stage: Stage) => Suspend<unknown>): Statements[string] {
  return (node, env) => {
    const stage = new Stage(node, env)
    return end(stage.pipeline(), stage)
  }
}

function defining(kind: string, make: (flow: Numbers, stage: Stage) => unknown): Statements[string] {
  return function* (node, env) {
    const stage = new Stage(node, env)
    env.world.define(node, make(stage.pipeline(), stage), kind)
  }
}

/** Emitting, collecting and sharing. */
export const flowStatements: Statements = {
  *emit(_, { receivers: { collector }, world }) {
    if (collector !== undefined) yield* collector.emit(world.nextValue())
  },
  *emitAll(node, env) {
    const { collector } = env.receivers
    if (collector !== undefined) yield* collector.emitAll(new Stage(node, env).pipeline())
  },
  emitHot: (node, env) => mutable(node, env).emit(env.world.nextValue()),
  collect: (node, env) =>
    new Stage(node, env).pipeline().collect((value) => env.lambda(node, value, () => undefined)),
  collectIndexed: terminal((it, { see }) => it.collectIndexed((index, value) => see([index, value]))),
  collectLatest: terminal((it, { see }) => it.collectLatest(see)),
  toList: terminal((it) => it.toList()),
  first: terminal((it) => it.first()),
  firstOrNull: terminal((it, { testNot }) => it.firstOrNull(testNot)),
  last: terminal((it) => it.last()),
  single: terminal((it) => it.single()),
  singleOrNull: terminal((it) => it.singleOrNull()),
  fold: terminal((it, { mixed }) => it.fold(0, mixed)),
  reduce: terminal((it, { mixed }) => it.reduce(mixed)),
  count: terminal((it, { test }) => it.count(test)),
  any: terminal((it, { testNot }) => it.any(testNot)),
  all: terminal((it, { test }) => it.all(test)),
  launchIn: defining("job", (it, stage) => it.launchIn(stage.scope)),
  produceIn: defining("receiver", (it, stage) => it.produceIn(stage.scope)),
  shareIn: defining("hot", (it, stage) => it.shareIn(stage.scope, started(stage.node), stage.count)),
  stateIn: defining("hot", (it, stage) => it.stateIn(stage.scope, started(stage.node), 0)),
  stateInAwaited: terminal(function* (it, stage) {
    const shared = yield* it.stateIn(stage.scope)
    stage.env.world.define(stage.node, shared, "hot")
    return shared.value
  }),
}

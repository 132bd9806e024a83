import { IncomingMessage, ServerResponse } from "node:http"
import { Socket } from "node:net"
import * as Layer from "effect/Layer"
import * as korou from "korou"
import { async, Channel, CoroutineName, delay, flow, flowOf, launch, runBlocking, withTimeout } from "korou"
import * as cluster from "korou/cluster"
import * as node from "korou/node"
import * as patterns from "korou/patterns"
import * as kit from "korou/test"
import { runTest } from "korou/test"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { api } from "@korou/lint/internal"
import { inDebugMode, marked } from "./support.ts"

describe("in debug mode", () => {
  let warnings
  inDebugMode()
  beforeEach(() => {
    warnings = []
    vi.spyOn(console, "warn").mockImplementation((_, text) => warnings.push(marked(text)))
  })
  afterEach(() => vi.restoreAllMocks())

  test("a timeout that ends a launch is warned of, and stays a cancellation", async () => {
    await runTest(function* () {
      const job = launch(CoroutineName("poller"), function* () {
        yield* withTimeout(10, () => delay(20)) // @timeout
      })
      yield* job.join()
      expect(job.isCancelled).toBe(true)
    })
    expect(warnings).toEqual([expect.stringMatching(/^poller#\d+ was ended by a timeout[^]*@timeout/)])
  })

  test("a timeout that someone hears of is not", async () => {
    const slow = () => withTimeout(10, () => delay(20))
    await runTest(function* () {
      launch(() => korou.withTimeoutOrNull(10, () => launch(() => delay(20))))
      yield* async(slow).join()
      const combined = async(() => korou.combine(flow(slow), flowOf(1), () => {}).collect())
      yield* combined.join()
      expect(combined.getCompletionExceptionOrNull()).toBeInstanceOf(korou.TimeoutCancellationException)
    })
    expect(warnings).toEqual([])
  })

  test("a launch that returns an unrun call is warned of, with the line of the launch", async () => {
    function* save() {}
    function* forgetful() {
      return save()
    }
    await runBlocking(() => {
      launch(forgetful) // @launched
    })
    expect(warnings).toEqual([expect.stringMatching(/returned a suspending call[^]*@launched/)])
  })

  test("a call that was never run is warned of once, with its line, when its coroutine ends", async () => {
    await runBlocking(CoroutineName("main"), function* () {
      for (let count = 0; count < 3; count++) [delay(1)].pop() // @forgotten
      yield* delay(1)
      expect(warnings).toEqual([])
    })
    expect(warnings).toEqual([
      expect.stringMatching(/^main#\d+ called delay and never ran it.*\n.*@forgotten/),
    ])
  })
})

describe("under runTest", () => {
  test("a call that a child, an outer scope or a later line runs is fine", async () => {
    const received = []
    await runTest(function* () {
      const channel = Channel(2)
      const [early, late] = [channel.send(1), channel.send(2)]
      const { receive } = yield* korou.coroutineScope(() => ({ receive: channel.receive() }))
      launch(() => late)
      yield* early
      received.push(yield* receive)
    })
    expect(received).toEqual([1])
  })

  test("a forgotten send is named beside the test that it left stuck", async () => {
    const failure = await runTest(function* () {
      const channel = Channel()
      launch(() => void [channel.send(1)])
      yield* channel.receive()
    }).catch((error) => error)
    expect(failure.suppressed).toMatchObject([
      { message: expect.stringMatching(/called send and never ran it/) },
    ])
  })

  const noop = () => {}
  const numbers = flowOf(1)
  const channel = () => Channel()
  const block = (make) => (name) => make()[name](noop)
  const bare = (make) => (name) => make()[name]()
  const terminal = (name) => {
    if (name.endsWith("To")) return numbers[name](new Map(), noop)
    if (name === "fold") return numbers.fold(0, noop)
    return name.startsWith("to") ? numbers[name](name === "toSet" ? new Set() : []) : numbers[name](noop)
  }
  const emitting = (collector, name) => void collector[name](numbers)
  const forgetters = {
    awaitAll: () => korou.awaitAll([]),
    joinAll: () => korou.joinAll([]),
    delay: () => delay(1),
    select: () => korou.select(),
    selectUnbiased: () => korou.selectUnbiased(),
    withContext: () => korou.withContext(korou.NonCancellable, noop),
    withTimeout: () => withTimeout(1, noop),
    withTimeoutOrNull: () => korou.withTimeoutOrNull(1, noop),
    withResource: () => korou.withResource(noop, noop, noop),
    withCallback: () => korou.withCallback(noop, noop),
    serveWith: () => node.serveWith(noop, { stop: noop }),
    withCluster: () => cluster.withCluster({}, noop),
    EntityRef: (name) =>
      cluster
        .entity("counter", () => ({ add: noop }))("visits")
        [name]("add"),
    serve: () => node.serve(noop, { port: 0 }),
    serveRouter: () => node.serveRouter(Layer.empty, { port: 0 }),
    sendEvents: () => node.sendEvents(new ServerResponse(new IncomingMessage(new Socket())), numbers),
    eventsResponse: () => node.eventsResponse(numbers),
    testFlow: () => kit.testFlow(numbers, noop),
    Turbine: (name) =>
      launch(() => kit.testFlow(flow(korou.awaitCancellation), (turbine) => void turbine[name](1))),
    TestTimeSource: (name, { testTimeSource }) => testTimeSource[name](noop),
    Lifecycle: (name) => patterns.LifecycleRegistry()[name](patterns.Lifecycle.State.STARTED, noop),
    Pipeline: block(() => patterns.pipeline(numbers)),
    WorkerPool(name) {
      using pool = node.WorkerPool(new URL("../../node/test/fixtures/arithmetic.ts", import.meta.url), {
        size: 1,
      })
      pool[name]("add")
    },
    ChannelIterator: bare(() => channel().iterator()),
    CollectOperators: terminal,
    CollectionOperators: terminal,
    ReduceOperators: terminal,
    Deferred: bare(korou.CompletableDeferred),
    Job: bare(korou.Job),
    FlowCollector: (name) => launch(() => flow((collector) => emitting(collector, name)).collect()),
    MutableSharedFlow: (name) => emitting(korou.MutableSharedFlow(), name),
    SharedFlow: block(korou.MutableSharedFlow),
    Mutex: block(korou.Mutex),
    ReadWriteMutex: block(korou.ReadWriteMutex),
    ReentrantMutex: block(korou.ReentrantMutex),
    Semaphore: block(() => korou.Semaphore(1)),
    ProducerScope: (name) => korou.produce((scope) => void scope[name]()),
    ReceiveChannel: (name) => channel()[name](name === "consumeTo" ? [] : noop),
    SendChannel: block(channel),
    ShareOperators: (name) => numbers[name](korou.GlobalScope),
  }
  const everything = { ...korou, ...node, ...patterns, ...kit, ...cluster }
  const suspending = (members = {}) => Object.keys(members).filter((name) => members[name].suspends)
  const calls = [
    ...suspending(api.exports).map((name) => [name, name]),
    ...Object.entries(api.types).flatMap(([type, { members }]) =>
      suspending(members).map((name) => [type, name]),
    ),
  ]

  test.each(calls)("%s: an unrun %s fails the test", async (owner, name) => {
    const forget = forgetters[owner] ?? (() => everything[name](noop))
    const failure = await runTest((scope) => {
      try {
        forget(name, scope)
      } catch (cause) {
        const advice = `Give \`forgetters.${owner}\` in this file a way to call ${name} with valid arguments.`
        throw new Error(advice, { cause })
      }
    }).catch((error) => error)
    if (failure?.cause) throw failure
    expect(failure?.message).toMatch(new RegExp(`called ${name} and never ran it.*KOROU_DEBUG=1`))
    expect(failure.suppressed).toEqual([])
  })
})

import * as Effect from "effect/Effect"
import {
  async,
  awaitCancellation,
  awaitPromise,
  Channel,
  channelFlow,
  CoroutineName,
  coroutineScope,
  delay,
  flow,
  flowOf,
  launch,
  MutableSharedFlow,
  MutableStateFlow,
  onTimeout,
  select,
  SharingStarted,
  supervisorScope,
  withTimeout,
} from "korou"
import { disableDebug, enableDebug } from "korou/debug"
import { runTest, UnconfinedTestDispatcher } from "korou/test"
import { describe, expect, test } from "vitest"
import { inDebugMode, marked, outline } from "./support.ts"

inDebugMode()

const failureOf = (block) =>
  runTest(block).then(
    () => expect.unreachable("the test was meant to fail"),
    (error) => error,
  )

function* parse() {
  yield* delay(1)
  throw new Error("unreadable") // @throw
}

function* load() {
  yield* withTimeout(1000, parse) // @load
}

test("a failure shows the suspending calls and each launch, without the runtime's frames", async () => {
  function* manage() {
    launch(CoroutineName("worker"), load) // @worker
    yield* awaitCancellation()
  }
  const failure = await failureOf(() => launch(CoroutineName("manager"), manage)) // @manager
  expect(outline(failure).slice(0, 6)).toEqual([
    "@throw",
    "@load",
    "worker launched in manager",
    "@worker",
    "manager launched in coroutine",
    "@manager",
  ])
  expect(failure.stack).toMatch(/^Error: unreadable\n {4}at parse /)
  expect(failure.stack).not.toMatch(/packages\/\w+\/src|node:|<anonymous>\)/)
})

test("a failure shows where it was awaited, once however many await it there", async () => {
  function* waitFor(result) {
    try {
      yield* result.await() // @await
    } catch {}
  }
  let result
  await runTest(() =>
    supervisorScope(() => {
      result = async(parse)
      for (let count = 0; count < 3; count++) launch(CoroutineName("client"), () => waitFor(result))
    }),
  )
  expect(outline(result.getCompletionExceptionOrNull()).slice(-2)).toEqual(["thrown into client", "@await"])
  expect(outline(result.getCompletionExceptionOrNull()).filter((part) => part === "@await")).toHaveLength(1)
})

test.each([
  ["a promise", (error) => awaitPromise(() => Promise.reject(error))],
  ["an Effect", (error) => Effect.fail(error)],
])("the failure of %s shows the call that waited for it", async (_, fail) => {
  const error = new Error("refused") // @made
  function* request() {
    yield* fail(error) // @request
  }
  const failure = await failureOf(() => coroutineScope(request)) // @scope
  expect(outline(failure).slice(0, 2)).toEqual(["@made", "thrown into coroutine"])
  expect(outline(failure)).toEqual(expect.arrayContaining(["@request", "@scope"]))
})

test.each([undefined, "text", Object.freeze(new Error("frozen")), new Error("two\n    at lines\nlong")])(
  "%s is thrown as it is",
  async (thrown) => {
    const failure = await failureOf(() =>
      launch(() => {
        throw thrown
      }),
    )
    expect(failure).toBe(thrown)
    if (thrown instanceof Error) expect(failure.stack).toContain(thrown.message)
  },
)

describe("a collector's failure shows where the element was emitted", () => {
  const element = { the: "same" }

  /** Gives out the same element from three lines. */
  function* thrice(give, pause) {
    yield* give(element) // @first
    yield* delay(pause)
    yield* give(element) // @second
    yield* delay(pause)
    yield* give(element) // @third
  }

  function failingAt(position, suspends) {
    let seen = 0
    const check = (value) => {
      expect(value).toBe(element)
      if (++seen === position) throw new Error("rejected")
    }
    return function* (value) {
      yield* delay(suspends ? 5 : 0)
      check(value)
    }
  }

  const cold = (pause) => flow(({ emit }) => thrice(emit, pause))
  const hot = (make) => (action, pause) => {
    const source = make()
    launch(() => source.collect(action))
    launch(() => thrice(source.emit, pause))
    return awaitCancellation()
  }
  const viaChannel = (capacity, read) => (action, pause) => {
    const channel = Channel(capacity)
    launch(() => thrice((value) => channel.send(value), pause))
    return read(channel, action)
  }
  const forEach = (channel, action) => channel.forEach(action)
  const repeatedly = (receive) =>
    function* (channel, action) {
      for (;;) yield* action(yield* receive(channel))
    }

  const routes = {
    buffer: (action, pause) => cold(pause).buffer().collect(action),
    "a full buffer": (action, pause) => cold(pause).buffer(1).collect(action),
    "two buffers with a map between": (action, pause) =>
      cold(pause)
        .buffer(0)
        .map((value) => value)
        .buffer(2)
        .collect(action),
    flowOn: (action, pause) => cold(pause).flowOn(CoroutineName("side")).collect(action),
    channelFlow: (action, pause) => channelFlow(({ send }) => thrice(send, pause)).collect(action),
    flatMapMerge: (action, pause) =>
      flowOf(1)
        .flatMapMerge(() => cold(pause))
        .collect(action),
    debounce: (action) => cold(20).debounce(10).collect(action),
    sample: (action) =>
      cold(20)
        .onCompletion(() => delay(20))
        .sample(15)
        .collect(action),
    collectLatest: (action) => cold(20).buffer().collectLatest(action),
    shareIn: (action, pause) =>
      coroutineScope((scope) => cold(pause).shareIn(scope, SharingStarted.Lazily).collect(action)),
    "a SharedFlow with no buffer": hot(() => MutableSharedFlow()),
    "a SharedFlow with a buffer": hot(() => MutableSharedFlow({ replay: 1 })),
    "a rendezvous channel": viaChannel(0, forEach),
    "a buffered channel": viaChannel(1, forEach),
    receiveAsFlow: viaChannel(5, (channel, action) => channel.receiveAsFlow().collect(action)),
    "receive with a timeout": viaChannel(
      0,
      repeatedly((channel) => withTimeout(99, () => channel.receive())),
    ),
    select: viaChannel(0, function* (channel, action) {
      for (;;)
        yield* select(
          channel.onReceive(action),
          onTimeout(99, () => {}),
        )
    }),
  }

  const originOf = (failure) =>
    marked(failure.stack).match(/element came from[^]*?(@first|@second|@third)/)?.[1]

  test.each(Object.keys(routes))("through %s", async (route) => {
    for (const [index, mark] of ["@first", "@second", "@third"].entries()) {
      for (const pause of [0, 10]) {
        for (const suspends of [false, true]) {
          const failure = await failureOf(() => routes[route](failingAt(index + 1, suspends), pause))
          expect([failure.message, originOf(failure), pause, suspends]).toEqual([
            "rejected",
            mark,
            pause,
            suspends,
          ])
        }
      }
    }
  })

  test("through a StateFlow, whose equal second update changes nothing", async () => {
    const failure = await failureOf(function* () {
      const state = MutableStateFlow(0)
      launch(() => state.collect((value) => expect(value).not.toBe(2)))
      state.value = 1 // @first
      yield* delay(1)
      state.update((value) => value + 1) // @second
      state.value = 2 // @third
    })
    expect(originOf(failure)).toBe("@second")
  })

  test("from a select's onSend, and to an unconfined receiver", async () => {
    const failure = await failureOf(function* ({ testScheduler }) {
      const channel = Channel()
      launch(function* () {
        yield* select(channel.onSend(element, () => {})) // @first
      })
      yield* delay(1)
      launch(UnconfinedTestDispatcher(testScheduler), () => channel.forEach(failingAt(1, false)))
    })
    expect(originOf(failure)).toBe("@first")
  })

  test("after older elements were dropped, or were sent before debug mode", async () => {
    const failure = await failureOf(function* () {
      const channel = Channel({ capacity: 3, onBufferOverflow: "DROP_OLDEST" })
      disableDebug()
      for (let count = 0; count < 3; count++) channel.trySend(element)
      enableDebug()
      channel.trySend(element) // @first
      channel.trySend(element) // @second
      yield* channel.forEach(failingAt(2, false))
    })
    expect(originOf(failure)).toBe("@first")
  })

  test("already in the collector's own catch, and not in a later failure", async () => {
    let caught
    const later = await failureOf(function* () {
      const source = MutableSharedFlow({ replay: 3 })
      yield* thrice(source.emit, 0)
      try {
        yield* source.collect(failingAt(2, false))
      } catch (error) {
        caught = originOf(error)
      }
      throw new Error("unrelated")
    })
    expect([caught, originOf(later)]).toEqual(["@second", undefined])
  })
})

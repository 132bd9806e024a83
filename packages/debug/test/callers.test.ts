import * as Effect from "effect/Effect"
import {
  async,
  awaitAll,
  awaitCancellation,
  awaitPromise,
  CancellationException,
  Channel,
  CoroutineName,
  coroutineScope,
  delay,
  fetchHandler,
  flow,
  launch,
  runBlocking,
  select,
  supervisorScope,
  toEffect,
  withResource,
  withTimeout,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { inDebugMode, marked, outline } from "./support.ts"

const failureOf = (block) => runTest(block).then(expect.unreachable, (error) => error)

function* parse() {
  yield* delay(1)
  throw new Error("unreadable") // @throw
}

function* load() {
  yield* parse() // @load
}

function* caught(call, errors) {
  try {
    yield* call() // @caught
  } catch (error) {
    errors.push(outline(error))
  }
}

describe("with debug off, a failure names its callers", () => {
  test.each([
    ["a scope", () => coroutineScope(load)],
    ["a timeout's scope", () => withTimeout(100, load)],
    ["a child", () => coroutineScope(() => void launch(load))],
    ["await", () => supervisorScope(() => async(load).await())],
    ["awaitAll", () => coroutineScope(() => awaitAll([async(load), async(awaitCancellation)]))],
    ["select", () => supervisorScope(() => select(async(load).onAwait(Boolean)))],
    ["buffer", () => flow(load).buffer().collect()],
    ["flowOn", () => flow(load).flowOn(CoroutineName("side")).collect()],
    ["an acquire", () => withResource(load, Boolean, Boolean)],
  ])("across %s", async (_, call) => {
    function* handle() {
      yield* call() // @handle
    }
    const failure = await failureOf(function* () {
      yield* handle() // @main
    })
    expect(outline(failure)).toEqual(["@throw", "@load", "@handle", "@main"])
    expect(failure.stack).toMatch(/^Error: unreadable(\n {4}at .*callers\.test\.ts:\d+:\d+\)?){4}$/)
  })

  test.each([
    ["a promise", (error) => awaitPromise(Promise.reject(error))],
    ["an Effect", (error) => Effect.fail(error)],
    [
      "a channel that was closed before",
      (error, channel = Channel()) => channel.close(error) && channel.receive(),
    ],
  ])("when %s gives it, already in the catch", async (_, fail) => {
    const error = new Error("refused") // @made
    function* query() {
      yield* fail(error) // @query
    }
    const errors = []
    await runTest(() => caught(query, errors))
    expect(errors).toEqual([["@made", "@query", "@caught"]])
  })

  test("once, if they have also made it", async () => {
    function* query() {
      const refusal = Promise.reject(new Error("at once")) // @made
      yield* awaitPromise(refusal)
    }
    const errors = []
    await runTest(() => caught(query, errors))
    expect(errors).toEqual([["@made", "@caught"]])
  })

  test("ten calls deep, and leaves V8's limit as it was", async () => {
    function* descend(depth) {
      if (depth === 1) return yield* parse()
      yield* descend(depth - 1)
    }
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = 10
    const failure = await failureOf(() => descend(9))
    expect(Error.stackTraceLimit).toBe(10)
    await runBlocking(() => void (Error.stackTraceLimit = limit))
    expect(Error.stackTraceLimit).toBe(limit)
    expect(failure.stack.match(/(?<=at )\w+/g)).toEqual(["parse", ...Array(9).fill("descend")])
  })

  test.each([
    ["its block", (slow) => slow],
    ["a child that it awaits", (slow) => () => awaitAll([async(() => 1), async(slow)])],
    ["a child that it has launched", (slow) => () => void launch(slow)],
  ])("a timeout shows where it struck %s", async (_, blockOf) => {
    function* slow() {
      yield* delay(5000) // @slow
    }
    const failure = await failureOf(function* () {
      yield* withTimeout(5, blockOf(slow)) // @timeout
    })
    expect(outline(failure)).toEqual(["@slow", "@timeout"])
  })

  test("each of many waiters sees its own callers, also one that comes late", async () => {
    const errors = []
    await runTest(() =>
      supervisorScope(function* () {
        const shared = async(load)
        function* first() {
          yield* shared.await() // @first
        }
        function* second() {
          yield* shared.await() // @second
        }
        for (let count = 0; count < 100; count++) launch(() => caught(first, errors))
        yield* delay(10)
        yield* caught(second, errors)
      }),
    )
    expect(errors[99]).toEqual(["@throw", "@load", "@first", "@caught"])
    expect(errors[100].slice(0, 4)).toEqual(["@throw", "@load", "@second", "@caught"])
  })

  test("requests that share a rejection or a constant error do not see each other's callers", async () => {
    const shared = new Error("shared") // @made
    const rejection = Promise.reject(shared)
    function* waiting() {
      yield* awaitPromise(rejection) // @waiting
    }
    function* throwing() {
      yield* yieldNow()
      throw shared
    }
    const seen = []
    for (const call of [waiting, throwing]) {
      function* ann() {
        yield* coroutineScope(call) // @ann
      }
      function* ben() {
        yield* coroutineScope(call) // @ben
      }
      for (const user of [ann, ben])
        await runBlocking(user).catch((error) => seen.push(outline(error).join(" ")))
    }
    expect(seen).toEqual(["@made @waiting @ann", "@made @waiting @ben", "@made @ann", "@made @ben"])
  })

  test("across toEffect", async () => {
    function* query() {
      yield* awaitPromise(Promise.resolve().then(() => JSON.parse("?"))) // @query
    }
    const failure = await failureOf(function* () {
      yield* toEffect(() => coroutineScope(query)) // @outer
    })
    expect(outline(failure)).toEqual(["@query", "@query", "@outer"])
  })

  test("one error that is thrown again and again does not grow", async () => {
    const constant = new Error("constant")
    function* attempt(depth) {
      yield* depth === 0 ? awaitPromise(Promise.reject(constant)) : coroutineScope(() => attempt(depth - 1))
    }
    const lengths = new Set()
    for (let round = 0; round < 20; round++)
      await runBlocking(() => attempt(100)).catch((error) => lengths.add(error.stack.length))
    expect(lengths.size).toBe(1)
  })

  test("a stack can be assigned and cloned, and a frozen error passes as it is", async () => {
    const failure = await failureOf(() => coroutineScope(load))
    expect(structuredClone(failure).stack).toBe(failure.stack)
    failure.stack = "mine"
    expect([failure.stack, Object.keys(failure)]).toEqual(["mine", []])
    const frozen = Object.freeze(new Error("frozen"))
    const { stack } = frozen
    expect((await failureOf(() => awaitPromise(Promise.reject(frozen)))).stack).toBe(stack)
  })
})

describe("a cancellation says who caused it", () => {
  async function stackOf(cancel) {
    let stack
    function* victim() {
      try {
        yield* awaitCancellation()
      } catch (error) {
        stack = marked(error.stack).replaceAll(/#\d+/g, "")
      }
    }
    await runBlocking(function* () {
      const team = async(CoroutineName("team"), () => void launch(CoroutineName("victim"), victim))
      while (team.children.length === 0) yield* yieldNow()
      yield* yieldNow()
      launch(CoroutineName("admin"), () => cancel(team))
    }).catch(() => {})
    return stack
  }

  const plainly = (job) => job.cancel() // @cancel

  test("a coroutine", async () =>
    expect(await stackOf(plainly)).toBe(
      "JobCancellationException: DeferredCoroutine was cancelled\n    --- team was cancelled by admin ---",
    ))

  test("a coroutine that gave a reason", async () =>
    expect(await stackOf((job) => job.cancel("closed"))).toMatch(
      /^CancellationException: closed\n[^]*--- team was cancelled by admin ---$/,
    ))

  test("a callback", async () =>
    expect(await stackOf((job) => void setImmediate(() => job.cancel()))).toContain(
      "team was cancelled from outside a coroutine",
    ))

  test("the latest coroutine to use an exception", async () => {
    const reason = new CancellationException("closing")
    await runBlocking(CoroutineName("earlier"), () => launch(awaitCancellation).cancel(reason))
    expect(await stackOf((job) => job.cancel(reason))).toMatch(/team was cancelled by admin ---$/)
  })

  test("the request whose client left", async () => {
    const client = new AbortController()
    let child
    const handle = fetchHandler(function* () {
      yield* (child = launch(awaitCancellation)).join()
    })
    const response = handle(new Request("http://localhost/orders?key=1", { signal: client.signal }))
    client.abort()
    await response
    expect(child.getCompletionExceptionOrNull().stack).toMatch(
      /--- GET \/orders#\d+ was cancelled: The AbortSignal was/,
    )
  })

  test("a failure", async () =>
    expect(await stackOf(parse)).toContain("admin failed, which cancelled others"))

  describe("in debug mode", () => {
    inDebugMode()
    test("with the line", async () =>
      expect(await stackOf(plainly)).toMatch(/by admin ---\n {4}at plainly \(@cancel\)/))
  })
})

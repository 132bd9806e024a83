import { AsyncLocalStorage } from "node:async_hooks"
import { Context, Effect } from "effect"
import {
  AbstractCoroutineContextElement,
  async,
  awaitAll,
  awaitCancellation,
  coroutineScope,
  currentCoroutineContext,
  delay,
  flow,
  IllegalArgumentException,
  IllegalStateException,
  launch,
  MutableStateFlow,
  NonCancellable,
  runBlocking,
  toEffect,
  withContext,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import {
  currentCallId,
  entity,
  EntityUnavailableException,
  MailboxFullException,
  withCluster,
} from "korou/cluster"
import { describe, expect, test } from "vitest"
import { failureOf, inCluster } from "./support.ts"

const counter = entity("counter", function* (id) {
  let count = 0
  return {
    *add(amount) {
      const before = count
      yield* delay(10)
      return (count = before + amount)
    },
    get: () => count,
    id: () => id,
    echo: (value) => value,
    fail(thrown) {
      count++
      throw (
        thrown ??
        Object.assign(new RangeError("too much", { cause: new TypeError("why") }), { code: "E_MUCH" })
      )
    },
    text: (length) => "x".repeat(length),
    failWithText(length) {
      throw new Error("x".repeat(length))
    },
    closure: () => () => {},
    watch: () => MutableStateFlow(count),
    get secret() {
      throw new Error("a getter ran")
    },
    data: 1,
  }
})

describe("run", () => {
  test("calls to one entity take turns in order, and other entities do not wait", () =>
    inCluster([counter], function* (scope) {
      const calls = ["a", "a", "a", "b"].map((id, index) => async(() => counter(id).run("add", 10 ** index)))
      expect(yield* awaitAll(calls)).toEqual([1, 11, 111, 1000])
      expect(scope.currentTime).toBe(30)
      expect(yield* counter("").run("id")).toBe("")
    }))

  test("values are copied as by structuredClone", () =>
    inCluster([counter], function* () {
      const value = { map: new Map([[1n, new Date(5)]]), bytes: new Float64Array([0.5]), none: undefined }
      value.self = value
      const copy = yield* counter("a").run("echo", value)
      expect(copy).toStrictEqual(value)
      expect(copy.map).not.toBe(value.map)
      const sparse = Object.assign([], { 1: 1, extra: 2 })
      const primitives = [
        undefined,
        null,
        true,
        -0,
        0.1,
        NaN,
        -Infinity,
        1n,
        "",
        "\ud800",
        "\u00ff\0\u{1f600}",
      ]
      for (const each of [
        ...primitives,
        ...primitives.map((one) => [one]),
        sparse,
        Object.assign([1], { extra: 2 }),
      ])
        expect(yield* counter("a").run("echo", each)).toStrictEqual(each)
      const twice = yield* counter("a").run("echo", Array(2).fill([1]))
      expect(twice[0]).toBe(twice[1])
    }))

  test("a throw goes to the caller whole, and the entity keeps its state", () =>
    inCluster([counter], function* (_scope, reported) {
      const error = yield* failureOf(counter("a").run("fail"))
      expect(error).toBeInstanceOf(RangeError)
      expect([error.message, error.code, error.cause.name]).toEqual(["too much", "E_MUCH", "TypeError"])
      expect(yield* failureOf(counter("a").run("fail", "text"))).toBe("text")
      expect(yield* counter("a").run("get")).toBe(2)
      expect(reported).toEqual([])
    }))

  test("a method's children are part of its turn, and their failure is the call's", () => {
    const parent = entity("parent", () => ({
      *start(fails) {
        launch(function* () {
          yield* delay(50)
          if (fails) throw new Error("child")
        })
      },
    }))
    return inCluster([parent], function* (scope) {
      expect((yield* failureOf(parent("a").run("start", true))).message).toBe("child")
      yield* parent("a").run("start", false)
      expect(scope.currentTime).toBe(100)
    })
  })

  test("each call has an id of its own, which its children see", () => {
    const ids = entity("ids", () => ({
      *both() {
        return [currentCallId(), yield* async(() => currentCallId()).await()]
      },
    }))
    return inCluster([ids], function* () {
      const [own, child] = yield* ids("a").run("both")
      expect(own).toMatch(/^[\da-f-]{36}$/)
      expect(child).toBe(own)
      expect(yield* ids("a").run("both")).not.toContain(own)
      expect(() => currentCallId()).toThrow(/outside an entity's method/)
    })
  })

  test("an entity has the context, services and async context around withCluster, and not its caller's", async () => {
    class Tenant extends AbstractCoroutineContextElement {
      constructor(id) {
        super(Tenant)
        this.id = id
      }
    }
    const Greeting = Context.Service("Greeting")
    const storage = new AsyncLocalStorage()
    const probe = entity("probe", () => ({
      *look() {
        return [currentCoroutineContext().get(Tenant).id, yield* Greeting, storage.getStore()]
      },
    }))
    const call = () =>
      storage.run("caller", () => async(new Tenant("caller"), () => probe("a").run("look"))).await()
    const program = toEffect(() =>
      withContext(new Tenant("around"), () => withCluster({ host: [probe] }, call)),
    )
    const seen = await storage.run("around", () =>
      Effect.runPromise(Effect.provideService(program, Greeting, "hello")),
    )
    expect(seen).toEqual(["around", "hello", "around"])
  })
})

describe("cancellation", () => {
  function slowEntity(log) {
    return entity("slow", () => ({
      *wait(name, failure) {
        log.push(`began ${name}`)
        try {
          yield* awaitCancellation()
        } finally {
          yield* withContext(NonCancellable, () => delay(5))
          log.push(`cleaned ${name}`)
          if (failure) throw new Error(failure)
        }
      },
    }))
  }

  test("reaches the method's finally, which the caller waits for; a waiting call never starts", () => {
    const log = []
    const slow = slowEntity(log)
    return inCluster([slow], function* (scope) {
      launch(() => withTimeoutOrNull(50, () => slow("a").run("wait", "second")))
      yield* withTimeoutOrNull(100, () => slow("a").run("wait", "first"))
      expect([scope.currentTime, ...log]).toEqual([105, "began first", "cleaned first"])
    })
  })

  test("a failure of the cleanup reaches the caller", () => {
    const slow = slowEntity([])
    return inCluster([slow], function* () {
      const failure = yield* failureOf(withTimeoutOrNull(10, () => slow("a").run("wait", "a", "stuck")))
      expect(failure.message).toBe("stuck")
    })
  })

  test("an async method keeps its turn until it has ended", async () => {
    const log = []
    const began = Promise.withResolvers()
    const released = Promise.withResolvers()
    const legacy = entity("legacy", () => ({
      async first() {
        began.resolve()
        await released.promise
        log.push("first")
      },
      second: () => log.push("second"),
    }))
    await runBlocking(() =>
      withCluster({ host: [legacy] }, function* () {
        const first = launch(() => legacy("a").run("first"))
        yield* Effect.promise(() => began.promise)
        first.cancel()
        launch(() => legacy("a").run("second"))
        for (let turn = 0; turn < 10; turn++) yield* yieldNow()
        released.resolve()
      }),
    )
    expect(log).toEqual(["first", "second"])
  })
})

describe("flow", () => {
  test("runs beside calls, and does not wait for a turn", () => {
    const room = entity("room", function* () {
      const people = MutableStateFlow([])
      return {
        enter: (name) => people.update((all) => [...all, name]),
        block: () => awaitCancellation(),
        watch: () => people,
      }
    })
    return inCluster([room], function* () {
      const seen = async(() => room("a").flow("watch").take(3).toList())
      for (const name of ["x", "y"]) {
        yield* delay(1)
        yield* room("a").run("enter", name)
      }
      expect(yield* seen.await()).toEqual([[], ["x"], ["x", "y"]])
      const blocker = launch(() => room("a").run("block"))
      yield* delay(1)
      expect(yield* room("a").flow("watch").first()).toEqual(["x", "y"])
      blocker.cancel()
    })
  })

  test("is cold, stays 64 elements ahead, and is cleaned up before collection ends", () => {
    let emitted = 0
    let cleaned = 0
    const source = entity("source", () => ({
      numbers: (count) =>
        flow(function* ({ emit }) {
          try {
            for (emitted = 0; emitted < count;) yield* emit(emitted++)
            throw new Error("dry")
          } finally {
            cleaned++
          }
        }),
    }))
    return inCluster([source], function* () {
      const numbers = source("a").flow("numbers", 1000)
      yield* numbers.onEach(() => delay(10)).first()
      expect([emitted, cleaned]).toEqual([64, 1])
      const seen = []
      expect((yield* failureOf(numbers.collect((each) => void seen.push(each)))).message).toBe("dry")
      expect(seen).toEqual(Array.from({ length: 1000 }, (_, index) => index))
    })
  })
})

describe("a quick, clear error for", () => {
  const relay = entity("relay", function* (id, scope) {
    if (id === "eager") yield* coroutineScope(() => async(() => relay(id).run("pass", [])).await())
    const warmed = id === "warm" ? scope.async(() => relay(id).run("pass", [])) : undefined
    return {
      *pass([next, ...rest]) {
        return next === undefined ? id : yield* relay(next).run("pass", rest)
      },
      later: () => void scope.launch(() => relay(id).run("pass", [])),
      warmed: () =>
        flow(function* ({ emit }) {
          yield* emit(yield* warmed.await())
        }),
    }
  })

  test("a call to oneself: directly, through others, or from the block", () =>
    inCluster([relay], function* () {
      expect(yield* relay("a").run("pass", ["b", "c"])).toBe("c")
      const cycle = yield* failureOf(relay("a").run("pass", ["b", "c", "b"]))
      expect(cycle).toBeInstanceOf(IllegalStateException)
      expect(cycle.message).toContain('relay("b") -> relay("c") -> relay("b")')
      expect((yield* failureOf(relay("a").run("pass", ["a"]))).message).toMatch(/called itself/)
      expect((yield* failureOf(relay("eager").run("pass", []))).message).toMatch(/called itself/)
    }))

  test("but not for one from the entity's scope, which holds no turn", () =>
    inCluster([relay], function* (_scope, reported) {
      yield* relay("a").run("later")
      expect(yield* relay("warm").flow("warmed").first()).toBe("warm")
      expect(reported).toEqual([])
    }))

  test("a type that nobody hosts, and a call outside withCluster", async () => {
    await inCluster([], function* () {
      const failure = yield* failureOf(counter("a").run("get"))
      expect(failure).toBeInstanceOf(EntityUnavailableException)
      expect(failure.message).toMatch(/no runner hosts the type "counter"/)
    })
    await expect(runBlocking(() => counter("a").run("get"))).rejects.toThrow(/outside withCluster/)
  })

  test("a full mailbox, which then drains", () =>
    inCluster([counter], function* () {
      yield* counter("a").run("get")
      const calls = Array.from({ length: 4097 }, () => async(() => counter("a").run("add", 1)))
      yield* delay(1)
      expect(yield* failureOf(counter("a").run("get"))).toBeInstanceOf(MailboxFullException)
      expect((yield* awaitAll(calls)).at(-1)).toBe(4097)
    }))

  test("a message that is too large or cannot be cloned, in either direction", () =>
    inCluster([counter], function* () {
      const { run } = counter("a")
      const mebibyte = 2 ** 20
      const calls = [
        () => run("echo", "x".repeat(mebibyte)),
        () => run("text", mebibyte),
        () => run("failWithText", mebibyte),
      ]
      for (const call of calls)
        expect((yield* failureOf(call())).message).toMatch(/at most 1048576 \(1 MiB\)/)
      expect(yield* run("text", mebibyte - 100)).toHaveLength(mebibyte - 100)
      expect((yield* failureOf(run("echo", 1, () => {}))).message).toMatch(
        /argument 2 of "echo" cannot be sent/,
      )
      expect((yield* failureOf(run("closure"))).message).toMatch(/the result of "closure" cannot be sent/)
    }))

  test.each([
    new URL("https://example.com/a"),
    new URLSearchParams("a=1"),
    new Blob(["text"]),
    new File(["text"], "a.txt"),
    new Headers({ a: "1" }),
    new AbortController().signal,
  ])("%o, which would arrive empty, wherever it is", (value) => {
    const maker = entity("maker", () => ({
      make: () => ({ value }),
      stream: () => MutableStateFlow([value]),
      fail() {
        throw Object.assign(new RangeError("with a field"), { value })
      },
    }))
    return inCluster([counter, maker], function* () {
      const refusal = `#<${value.constructor.name}> would arrive empty`
      const cycle = { list: [new Set([value])] }
      cycle.list.unshift(cycle)
      for (const holder of [value, cycle, new Map([[value, 1]]), new Error("outer", { cause: value })]) {
        const { message } = yield* failureOf(counter("a").run("echo", 1, holder))
        expect(message).toContain('argument 2 of "echo" cannot be sent')
        expect(message).toContain(refusal)
      }
      expect((yield* failureOf(maker("a").run("make"))).message).toContain(refusal)
      expect((yield* failureOf(maker("a").flow("stream").first())).message).toContain(refusal)
      expect(yield* failureOf(maker("a").run("fail"))).toMatchObject({
        name: "RangeError",
        value: expect.stringContaining(value.constructor.name),
      })
    })
  })

  test("a DOMException as a value, which would lose its name and message", () =>
    inCluster([counter], function* () {
      const { message } = yield* failureOf(
        counter("a").run("echo", [new DOMException("late", "TimeoutError")]),
      )
      expect(message).toContain("#<DOMException> would arrive empty")
    }))

  test("but not what is empty by nature", () =>
    inCluster([counter], function* () {
      const empty = [new Map(), new Set(), new ArrayBuffer(0), new Date(0), /a/, Object(1n), new Error(), {}]
      expect(yield* counter("a").run("echo", empty)).toEqual(empty)
      expect(yield* counter("a").run("echo", new (class Ping extends Object {})())).toEqual({})
    }))

  test.each(["constructor", "toString", "__proto__", "hasOwnProperty", "secret", "data", "absent"])(
    "the name %s, which is no own method",
    (name) =>
      inCluster([counter], function* () {
        const failure = yield* failureOf(counter("a").run(name))
        expect(failure).toBeInstanceOf(IllegalArgumentException)
        expect(failure.message).toContain(`has no method named "${name}". It has: add, get`)
      }),
  )

  test("the wrong kind of method", () =>
    inCluster([counter], function* () {
      expect((yield* failureOf(counter("a").run("watch"))).message).toContain('Use counter("a").flow')
      expect((yield* failureOf(counter("a").flow("get").first())).message).toContain('Use counter("a").run')
    }))
})

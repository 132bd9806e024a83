import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import { CurrentLogAnnotations } from "effect/References"
import * as Tracer from "effect/Tracer"
import {
  async,
  awaitCancellation,
  CoroutineName,
  CoroutineScope,
  delay,
  Dispatchers,
  flow,
  launch,
  supervisorScope,
  toEffect,
  withContext,
  yieldNow,
} from "korou"
import { runTest } from "korou/test"

function* spansOf(block) {
  const spans = []
  const tracer = Tracer.make({
    span(options) {
      spans.push(new Tracer.NativeSpan(options))
      return spans.at(-1)
    },
  })
  yield* toEffect(block).pipe(Effect.withSpan("request"), Effect.withTracer(tracer))
  return spans
}

const parentOf = (span) => Option.getOrNull(span.parent)?.name ?? null

it.live("a name opens a span under the nearest one, which children and Effects inherit", () =>
  Effect.gen(function* () {
    const spans = yield* spansOf(function* ({ coroutineContext }) {
      yield* launch(CoroutineName("order"), function* () {
        yield* launch(Dispatchers.IO, () =>
          async(CoroutineName("price"), () => Effect.withSpan(Effect.void, "sql")),
        ).join()
        yield* withContext(CoroutineName("pay"), () => Effect.withSpan(Effect.void, "bank"))
        yield* flow(() => Effect.withSpan(Effect.void, "read"))
          .flowOn(CoroutineName("feed"))
          .collect()
      }).join()
      yield* CoroutineScope([coroutineContext, CoroutineName("service")])
        .launch(() => {})
        .join()
    })
    expect(spans.map((span) => [span.name, parentOf(span)])).toEqual([
      ["request", null],
      ["order", "request"],
      ["price", "order"],
      ["sql", "price"],
      ["pay", "order"],
      ["bank", "pay"],
      ["feed", "order"],
      ["read", "feed"],
      ["service", "request"],
    ])
    expect(spans.every((span) => span.status._tag === "Ended")).toBe(true)
  }),
)

it.live("a span ends with its job's outcome", () =>
  Effect.gen(function* () {
    const failure = new Error("declined")
    const [, done, failed, cancelled] = yield* spansOf(() =>
      supervisorScope(function* () {
        async(CoroutineName("done"), () => 7)
        async(CoroutineName("failed"), () => Effect.fail(failure))
        const job = launch(CoroutineName("cancelled"), awaitCancellation)
        yield* yieldNow()
        job.cancel()
      }),
    )
    expect(done.status.exit).toMatchObject({ _tag: "Success", value: 7 })
    expect(failed.status.exit.cause.reasons).toMatchObject([{ _tag: "Fail", error: failure }])
    expect(cancelled.status.exit.cause.reasons).toMatchObject([{ _tag: "Interrupt" }])
  }),
)

it("a span covers the job's children, in virtual time under runTest", () =>
  runTest(function* () {
    const span = yield* async(CoroutineName("batch"), function* () {
      launch(() => delay(250))
      return [yield* Effect.currentSpan]
    }).await()
    expect(span[0].status.endTime - span[0].status.startTime).toBe(250_000_000n)
  }))

it.live("logs carry the name beside the annotations that were there", () =>
  Effect.gen(function* () {
    const lines = []
    const logger = Logger.make(({ message, fiber }) =>
      lines.push([...message, fiber.getRef(CurrentLogAnnotations)]),
    )
    yield* toEffect(function* () {
      yield* launch(CoroutineName("sync"), () => launch(() => Effect.log("child"))).join()
      yield* Effect.log("unnamed")
    }).pipe(Effect.annotateLogs("user", 7), Effect.provide(Logger.layer([logger])))
    expect(lines).toEqual([
      ["child", { user: 7, coroutine: "sync" }],
      ["unnamed", { user: 7 }],
    ])
  }),
)

import { SpanStatusCode, trace } from "@opentelemetry/api"
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node"
import { awaitCancellation, awaitPromise, delay, launch, withTimeoutOrNull } from "korou"
import { runTest } from "korou/test"
import { beforeEach, expect, test } from "vitest"
import { importRecipe, thrownBy } from "./page.ts"

const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()
const { traced } = await importRecipe("OpenTelemetry spans")

beforeEach(() => exporter.reset())

test("interleaved coroutines, and the libraries that they call, get the right parents", async () => {
  async function instrumented(name) {
    await Promise.resolve()
    trace.getTracer("library").startSpan(name).end()
  }
  function* branch(name, pause) {
    yield* delay(pause)
    yield* awaitPromise(instrumented(`${name} query`))
    yield* delay(pause * 2)
  }
  await runTest(function* () {
    yield* traced("request", function* () {
      launch(() => traced("left", () => branch("left", 10)))
      launch(() => traced("right", () => branch("right", 15)))
      yield* delay(1)
    })
    yield* traced("next", () => delay(1))
  })
  const spans = exporter.getFinishedSpans()
  const nameOf = (context) => spans.find((span) => span.spanContext().spanId === context?.spanId)?.name
  expect(spans.map((span) => [span.name, nameOf(span.parentSpanContext)])).toEqual([
    ["left query", "left"],
    ["right query", "right"],
    ["left", "request"],
    ["right", "request"],
    ["request", undefined],
    ["next", undefined],
  ])
})

test("a failure marks its span and can be caught, and a cancellation is no error", async () => {
  const failure = new Error("broken")
  await runTest(function* () {
    expect(yield* thrownBy(traced("fails", () => awaitPromise(Promise.reject(failure))))).toBe(failure)
    yield* withTimeoutOrNull(5, () => traced("slow", awaitCancellation))
  })
  expect(exporter.getFinishedSpans().map(({ status, attributes }) => [status, attributes])).toEqual([
    [{ code: SpanStatusCode.ERROR, message: "Error: broken" }, {}],
    [{ code: SpanStatusCode.UNSET }, { cancelled: true }],
  ])
})

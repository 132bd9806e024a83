import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { inspect } from "node:util"
import {
  addSuppressed,
  Channel,
  CoroutineName,
  CoroutineScope,
  Job,
  MutableSharedFlow,
  MutableStateFlow,
  runBlocking,
  withResource,
} from "korou"
import { pino } from "pino"
import { expect, test } from "vitest"

test("console.log gives one line to a job, a scope, a channel and a state", () =>
  runBlocking(CoroutineName("main"), (scope) => {
    const state = MutableStateFlow({ count: 1 })
    const values = [
      scope.coroutineContext.job,
      Job(),
      CoroutineScope(),
      Channel(4),
      state,
      state.asStateFlow(),
      state.mapState(({ count }) => count),
      MutableSharedFlow({ replay: 1 }),
    ]
    expect(values.map((value) => inspect(value).replaceAll(/#\d+/g, ""))).toEqual([
      "BlockingCoroutine{Active}@main",
      "JobImpl{Active}@job",
      "CoroutineScope(coroutineContext=JobImpl{Active}@job)",
      "channel(capacity=4, buffered=0)",
      "StateFlow { value: { count: 1 } }",
      "StateFlow { value: { count: 1 } }",
      "StateFlow { value: 1 }",
      "SharedFlow { replayCache: [] }",
    ])
    expect(inspect(scope) + inspect(scope.coroutineContext)).not.toContain("\n")
  }))

test("pino writes a failed cleanup, with its cause and its fields", async () => {
  const fail = (error) => () => {
    throw error
  }
  const declined = new Error("card declined")
  const rollback = Object.assign(new RangeError("rollback failed", { cause: new Error("reset") }), {
    code: "E1",
  })
  addSuppressed(rollback, declined)
  const lines = []
  await runBlocking(() => withResource(() => 1, fail(rollback), fail(declined))).catch((err) =>
    pino({}, { write: (line) => lines.push(JSON.parse(line)) }).error({ err }),
  )
  expect(declined.suppressed).toEqual([rollback])
  expect(lines[0].err.suppressed).toMatchObject([
    {
      type: "RangeError",
      message: "rollback failed",
      stack: rollback.stack,
      code: "E1",
      cause: { message: "reset" },
      suppressed: ["[Circular]"],
    },
  ])
})

test("the source maps tell debuggers to step over every file", () => {
  const dist = join(import.meta.dirname, "../../../dist")
  const maps = readdirSync(dist)
    .filter((name) => name.endsWith(".js.map"))
    .map((name) => JSON.parse(readFileSync(join(dist, name), "utf8")))
  expect(maps.length).toBeGreaterThan(10)
  for (const { sources, ignoreList } of maps) expect(ignoreList).toEqual([...sources.keys()])
})

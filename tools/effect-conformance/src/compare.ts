import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Logger from "effect/Logger"
import { CurrentLogAnnotations } from "effect/References"
import * as Scope from "effect/Scope"
import * as TestClock from "effect/testing/TestClock"
import * as fc from "fast-check"
import { setDefaultExceptionHandler, toEffect } from "korou"
import { Interpreter, type Runner } from "./interpret.ts"
import { type Program, programs } from "./program.ts"
import { makeWorld, showExit, type World } from "./World.ts"

/** Longer than any program can sleep. */
const AGES = 1000

/** Lets everything that is ready run, then moves the clock. */
const passTime = (millis: number): Effect.Effect<void> =>
  Effect.andThen(TestClock.adjust(0), TestClock.adjust(millis))

/** Runs `program` on the `TestClock`. A fiber that is stuck for good is left as it is. */
export function run({ body, interruptAt }: Program, runner: Runner): Promise<World> {
  return Effect.gen(function* () {
    const world = yield* makeWorld
    const { trace } = world
    const logger = Logger.make(({ message, fiber }) => {
      const time = fiber.getRef(Clock.Clock).currentTimeMillisUnsafe()
      trace.push(`${time} ms: ${String(message)} ${JSON.stringify(fiber.getRef(CurrentLogAnnotations))}`)
    })
    const scope = yield* Scope.make()
    const start = (name: string, effect: Effect.Effect<unknown, unknown, Scope.Scope>) =>
      Effect.forkDetach(effect).pipe(
        Effect.tap((fiber) =>
          Effect.sync(() => fiber.addObserver((exit) => trace.push(`${name} ${showExit(exit)}`))),
        ),
        Effect.provideService(Scope.Scope, scope),
        Effect.provideService(Logger.CurrentLoggers, new Set([logger])),
      )
    const main = yield* start("main", new Interpreter(world, runner).whole(body, "p"))
    yield* passTime(interruptAt)
    main.interruptUnsafe()
    yield* passTime(AGES)
    yield* start("scope", Scope.close(scope, main.pollUnsafe() ?? Exit.void))
    yield* passTime(AGES)
    return { ...world, trace: [...trace] }
  }).pipe(Effect.provide(TestClock.layer({ warningDelay: "1 day" })), Effect.runPromise)
}

/** What a run of many programs found. */
export interface Verdict {
  readonly events: number
  /** How many programs were compared only up to a difference by design. */
  readonly cutShort: number
  readonly operations: ReadonlySet<string>
  /** The smallest program found on which the two differ, with both traces. */
  readonly mismatch: string | undefined
}

/** Runs `count` programs under `Effect.gen` and under `candidate`. */
export async function compare(seed: number, count: number, candidate: Runner = toEffect): Promise<Verdict> {
  const operations = new Set<string>()
  let events = 0
  let cutShort = 0
  setDefaultExceptionHandler(() => {})
  const agrees = fc.property(programs, async (program) => {
    const expected = await run(program, Effect.gen as Runner)
    const actual = await run(program, candidate)
    const [end] = expected.partings
    if (end !== undefined) cutShort++
    events += end ?? expected.trace.length
    for (const operation of expected.ran) operations.add(operation)
    const [left, right] = [expected.trace.slice(0, end).join("\n"), actual.trace.slice(0, end).join("\n")]
    if (left !== right)
      throw new Error(`${JSON.stringify(program)}\n\nEffect.gen:\n${left}\n\ntoEffect:\n${right}`)
  })
  const mismatch = await fc.assert(agrees, { seed, numRuns: count, plugins: [fc.unbiased()] }).then(
    () => undefined,
    (failure: Error) => String(failure.cause ?? failure),
  )
  setDefaultExceptionHandler(null)
  return { events, cutShort, operations, mismatch }
}

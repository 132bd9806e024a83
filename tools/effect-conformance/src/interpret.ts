import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Queue from "effect/Queue"
import * as Ref from "effect/Ref"
import type { Scope } from "effect/Scope"
import * as TxReentrantLock from "effect/TxReentrantLock"
import type { Body, Statement } from "./program.ts"
import { watchInterruptions, watchScope } from "./partings.ts"
import { Refused, Setting, showExit, type World } from "./World.ts"

type Step = Effect.Effect<unknown, unknown, Scope>

/** `Effect.gen` or `toEffect`. */
export type Runner = (body: () => Generator<Step, unknown, never>) => Step

/** Turns bodies into Effects, each through `runner`. */
export class Interpreter {
  private readonly world: World
  private readonly runner: Runner

  constructor(world: World, runner: Runner) {
    this.world = world
    this.runner = runner
  }

  /** A body that is all that its fiber runs. Every result goes into the trace. */
  whole(body: Body, path: string): Step {
    return watchInterruptions(this.world, this.generator(body, path, true))
  }

  /**
   * A body in the middle of a fiber's work. By design `toEffect` gives it a fiber of its own, so what
   * is tied to a fiber's life or id is left out of it.
   */
  private part(body: Body, path: string): Step {
    return this.generator(body, path, false)
  }

  private generator(body: Body, path: string, isWhole: boolean): Step {
    const { trace, ran } = this.world
    const stepOf = this.step.bind(this)
    return this.runner(function* () {
      const id = yield* Effect.fiberId
      for (const [index, statement] of body.entries()) {
        if (!isWhole && TIED_TO_FIBER.includes(statement.op)) continue
        const here = `${path}.${index}`
        ran.add(statement.op)
        trace.push(`${here} ${statement.op} ${JSON.stringify(yield* stepOf(statement, here, id))}`)
      }
      return path
    })
  }

  private step(statement: Statement, path: string, fiberId: number): Step {
    if ("other" in statement) return this.pair(statement, path)
    return "body" in statement ? this.wrapper(statement, path) : this.leaf(statement, path, fiberId)
  }

  private leaf({ op, n }: Exclude<Statement, { body: Body }>, path: string, fiberId: number): Step {
    const { fibers, ref, queue, deferred, lock } = this.world
    const fiber = fibers[n]
    switch (op) {
      case "log":
        return Effect.log(path)
      case "succeed":
        return Effect.succeed(n)
      case "sync":
        return Effect.sync(() => n)
      case "fail":
        return Effect.fail(`error ${n}`)
      case "failTagged":
        return new Refused({ n })
      case "die":
        return Effect.die(n === 0 ? "defect" : new Error(`defect ${n}`))
      case "interrupt":
        return Effect.interrupt
      case "yieldNow":
        return Effect.yieldNow
      case "sleep":
        return Effect.sleep(n)
      case "now":
        return Clock.currentTimeMillis
      case "join":
        return fiber === undefined ? Effect.void : Fiber.join(fiber)
      case "await":
        return fiber === undefined ? Effect.void : Effect.map(Fiber.await(fiber), showExit)
      case "interruptFiber":
        return fiber === undefined ? Effect.void : Fiber.interrupt(fiber)
      case "update":
        return Ref.update(ref, (value) => value * 3 + n)
      case "get":
        return Ref.get(ref)
      case "offer":
        return Queue.offer(queue, n)
      case "take":
        return Queue.take(queue)
      case "complete":
        return Deferred.succeed(deferred, n)
      case "awaitDeferred":
        return Deferred.await(deferred)
      case "annotateScoped":
        return Effect.andThen(Effect.annotateLogsScoped({ [`key${n}`]: path }), watchScope(this.world))
      case "readReference":
        return Setting
      case "readSpan":
        return Effect.match(Effect.currentSpan, { onSuccess: (span) => span.name, onFailure: () => null })
      case "readFiberId":
        return Effect.map(Effect.fiberId, (id) => id === fiberId)
      case "acquireWrite":
        return TxReentrantLock.acquireWrite(lock)
      case "releaseWrite":
        return TxReentrantLock.releaseWrite(lock)
      case "acquireRelease":
        return Effect.acquireRelease(Effect.sleep(n), (_resource, exit) => this.logExit(path, exit))
    }
  }

  private wrapper({ op, n, body }: Extract<Statement, { n: number; body: Body }>, path: string): Step {
    const [whole, part] = [this.whole(body, path), this.part(body, path)]
    const keep = (fiber: Fiber.Fiber<unknown, unknown>): void => {
      this.world.fibers[n] = fiber
      fiber.addObserver((exit) => this.world.trace.push(`${path} ended ${showExit(exit)}`))
    }
    switch (op) {
      case "forkChild":
        return Effect.map(Effect.forkChild(whole), keep)
      case "forkNow":
        return Effect.map(Effect.forkChild(whole, { startImmediately: true }), keep)
      case "forkScoped":
        return Effect.map(Effect.forkScoped(whole), keep)
      case "forkDetach":
        return Effect.map(Effect.forkDetach(whole), keep)
      case "scoped":
        return Effect.scoped(part)
      case "addFinalizer":
        return Effect.addFinalizer((exit) => Effect.andThen(this.logExit(path, exit), Effect.orDie(part)))
      case "exit":
        return Effect.map(Effect.exit(part), showExit)
      case "catch":
        return Effect.catch(part, (error) => Effect.succeed(`caught ${String(error)}`))
      case "orDie":
        return Effect.orDie(part)
      case "timeout":
        return Effect.timeout(whole, n + 1)
      case "uninterruptible":
        return Effect.uninterruptible(part)
      case "withPermit":
        return this.world.permit.withPermits(1)(part)
      case "annotate":
        return Effect.annotateLogs(part, `key${n}`, path)
      case "span":
        return Effect.withSpan(
          Effect.onExit(part, (exit) => this.logExit(path, exit)),
          path,
        )
      case "provide":
        return Effect.provideService(part, Setting, n)
      case "nest":
        return part
    }
  }

  private pair({ op, body, other }: Extract<Statement, { other: Body }>, path: string): Step {
    const [left, right] = [`${path}a`, `${path}b`]
    switch (op) {
      case "ensuring":
        return Effect.ensuring(this.part(body, left), Effect.orDie(this.part(other, right)))
      case "onInterrupt":
        return Effect.onInterrupt(this.part(body, left), () => Effect.asVoid(this.part(other, right)))
      case "race":
        return Effect.race(this.whole(body, left), this.whole(other, right))
      case "all":
        // Its fibers inherit an uninterruptible region, and by design a block is in none.
        return Effect.all([this.whole(body, left), this.whole(other, right)].map(Effect.interruptible), {
          concurrency: 2,
        })
    }
  }

  private logExit(path: string, exit: Exit<unknown, unknown>): Effect.Effect<void> {
    return Effect.log(`${path} finalized ${showExit(exit)}`)
  }
}

const TIED_TO_FIBER: ReadonlyArray<Statement["op"]> = [
  "forkChild",
  "forkNow",
  "acquireWrite",
  "releaseWrite",
  "annotateScoped",
]

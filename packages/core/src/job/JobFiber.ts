import * as Cause from "effect/Cause"
import type { Context } from "effect/Context"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { Environment } from "../dispatch/Environment.ts"
import { shareTasks } from "../dispatch/taskSharing.ts"
import { detached } from "../support/running.ts"
import { hasStackRoomFor } from "../support/stackRoom.ts"
import { EffectWait } from "../suspension/EffectWait.ts"
import { RESUME_PROMPTLY, RESUME_THROWING } from "../suspension/Wait.ts"
import type { AnyEffect, EffectStep } from "../suspension/yieldedEffects.ts"
import { errorOf, failuresIn } from "./causes.ts"
import { interruptionOf, interruptJob } from "./exits.ts"
import { forkFor } from "./forking.ts"
import type { JobNode } from "./JobNode.ts"
import { running } from "../support/state.ts"

/** `Effect.gen` does not count an `Exit` as work, so a loop of `Effect.succeed` would never give way. */
const COUNTED_EVERY = 64
const counted = ({ value }: EffectStep): EffectStep => ({ value: Effect.suspend(() => value), done: false })

const SERVED: IteratorReturnResult<undefined> = { value: undefined, done: true }

/**
 * A job's fiber. It runs the Effects that the block yields, steps the block itself from one to the
 * next, and is parked while the block waits for anything else. To Effect it is the iterator of an
 * `Effect.gen`, in an interruptible region whose failures come to `recover`.
 */
export class JobFiber {
  fiber: Fiber<unknown, unknown> = undefined as never
  /** The frame that waits for an Effect: the job itself, or a flow's frame that runs under it. */
  client: Coroutine | undefined = undefined
  /** Only then can it have forked others, whose end the job has to wait for. */
  hasRunEffects = false
  private readonly job: JobNode
  private readonly wait: EffectWait = new EffectWait(this)
  private environment: Environment
  /** The fiber's context as `environment` gave it. If it has another, an Effect has changed it. */
  private services: Context<never>
  /** The client's Effect, until it begins. */
  private pending: AnyEffect | undefined = undefined
  private exit: Exit<unknown, unknown> | undefined = undefined
  /** Set while the fiber is parked. */
  private wake: ((next: AnyEffect) => void) | undefined = undefined
  private served = 0
  private isInterrupted = false
  /** The driver is below on the stack, and will run `following`. Scopes then nest to any depth. */
  private isEntered = false
  private following: Coroutine | undefined = undefined
  private successor: (() => Coroutine) | undefined = undefined

  constructor(job: JobNode, environment: Environment) {
    this.job = job
    this.environment = environment
    this.services = job.fiberServices(environment)
  }

  /** Forks the fiber. */
  start(): void {
    const program = Effect.withFiber((fiber) => {
      this.started(fiber)
      return this.serve()
    })
    this.started(forkFor(this.job, this.environment, this.services, program))
  }

  /** Takes note of the fiber, before anything can ask for it. */
  started(fiber: Fiber<unknown, unknown>): void {
    if (this.fiber !== undefined) return
    this.fiber = fiber
    const { caller } = this.environment
    if (caller !== undefined) shareTasks(fiber, caller.tasks)
    fiber.addObserver((exit) => this.onEnd(exit))
  }

  /** Runs what `frame` has yielded, forking the fiber if need be. Returns the frame for the driver to run next. */
  run(frame: Coroutine, effect: AnyEffect): Coroutine | undefined {
    if (frame.environment !== this.environment) this.useEnvironment(frame.environment)
    this.client = frame
    this.pending = effect
    this.hasRunEffects = true
    frame.park(this.wait)
    return this.wake === undefined && this.fiber !== undefined ? undefined : this.enter()
  }

  /** Interrupts the Effect in progress. That is final, as the job's cancellation is. */
  interrupt(): void {
    if (this.isInterrupted) return
    this.isInterrupted = true
    const [interruptor] = Cause.interruptors(interruptionOf(this.job) ?? Cause.empty)
    detached((fiber) => fiber.interruptUnsafe(interruptor), this.fiber)
  }

  /** Ends the fiber with its job's exit. Effect then interrupts what it forked, and waits for that. */
  end(exit: Exit<unknown, unknown>): void {
    this.exit = exit
    this.unpark()
  }

  /** Has the frame that `successor` returns run straight after the fiber, which is ending. */
  endBefore(successor: () => Coroutine): void {
    this.successor = successor
  }

  /** `Effect.gen` calls this with the result of the last Effect, and runs the one that it returns. */
  next(result: unknown): IteratorResult<AnyEffect, undefined> {
    const { client } = this
    if (client !== undefined && this.pending === undefined) {
      const step = this.answer(client.continueWith(RESUME_PROMPTLY, result))
      if (step !== undefined) return ++this.served % COUNTED_EVERY === 0 ? counted(step) : step
    }
    const { pending } = this
    if (pending === undefined && this.exit !== undefined) return SERVED
    this.pending = undefined
    return { value: pending ?? this.parking(), done: false }
  }

  private serve(): AnyEffect {
    const effects = Effect.gen(() => this as unknown as Generator<AnyEffect, undefined, never>)
    return Effect.matchCauseEffect(this.isInterrupted ? effects : Effect.interruptible(effects), {
      onSuccess: (_nothing) => this.exit as AnyEffect,
      onFailure: (cause) => this.recover(cause),
    })
  }

  private parking(): AnyEffect {
    return Effect.callback((resume) => {
      // Effect's scheduler may have made the fiber give way just before this.
      if (this.pending === undefined && this.exit === undefined) this.wake = resume
      else resume(Effect.void)
    })
  }

  private unpark(): void {
    const { wake } = this
    this.wake = undefined
    wake?.(Effect.void)
  }

  private enter(): Coroutine | undefined {
    running.frame = undefined
    this.isEntered = true
    try {
      if (this.fiber === undefined) this.start()
      else this.unpark()
      return this.following
    } finally {
      this.isEntered = false
      this.following = undefined
    }
  }

  private recover(cause: Cause.Cause<unknown>): AnyEffect {
    this.wake = undefined
    if (this.isInterrupted || !Cause.hasInterrupts(cause)) return this.fail(cause)
    // Joining an interrupted fiber gives the same cause. Only this fiber's own interruption strikes again.
    return Effect.matchCauseEffect(Effect.interruptible(Effect.void), {
      onSuccess: () => this.fail(cause),
      onFailure: (interruption) => {
        this.isInterrupted = true
        interruptJob(this.job, interruption)
        return this.fail(cause)
      },
    })
  }

  private fail(cause: Cause.Cause<unknown>): AnyEffect {
    const { client, job } = this
    this.pending = undefined
    if (client === undefined) {
      for (const failure of failuresIn(cause)) job.reportFailure(failure)
    } else {
      const step = this.answer(
        client.continueWith(RESUME_THROWING, errorOf(this.withoutOwnInterruption(cause), job)),
      )
      if (step !== undefined) this.pending = step.value
    }
    return this.serve()
  }

  /** The interruption that only carried out a cancellation is no part of a finalizer's failure. */
  private withoutOwnInterruption(cause: Cause.Cause<unknown>): Cause.Cause<unknown> {
    if (!this.isInterrupted || interruptionOf(this.job) !== undefined) return cause
    return Cause.fromReasons(cause.reasons.filter((reason) => reason._tag !== "Interrupt"))
  }

  /** Lets `client` go on. If it yields another Effect at once, it is the client again and that step is returned. */
  private answer(client: Coroutine): EffectStep | undefined {
    this.client = undefined
    if (this.fiber.context !== this.services) this.keepChanges(client)
    if (!this.isEntered && !this.mayRunHere(client)) return void client.dispatch()
    const outer = running.frame
    let next: Coroutine | EffectStep | undefined
    try {
      next = client.stepOnFiber()
    } finally {
      running.frame = outer
    }
    if (next === undefined) return undefined
    if ("stepOnFiber" in next) return void this.goOnWith(next)
    this.client = client
    client.park(this.wait)
    return next
  }

  private goOnWith(frame: Coroutine): void {
    if (this.isEntered) this.following = frame
    else frame.run()
  }

  /** As under `Effect.gen`, a block goes on as soon as its Effect has ended. After `cancel()` it is queued, as in Kotlin. */
  private mayRunHere(frame: Coroutine): boolean {
    return (
      frame.environment.resumesOnFiber &&
      (!frame.isCancelled || interruptionOf(this.job) !== undefined) &&
      hasStackRoomFor(this.job.id)
    )
  }

  private useEnvironment(environment: Environment): void {
    this.environment = environment
    this.fiber.setContext((this.services = this.job.fiberServices(environment)))
  }

  /** What an Effect has left on the fiber goes into the frame's environment, for scopes and children to inherit. */
  private keepChanges(client: Coroutine): void {
    const { context } = this.fiber
    this.environment = client.changeEnvironment(this.environment.withChanges(this.services, context))
    this.services = context
  }

  private onEnd(exit: Exit<unknown, unknown>): void {
    const { client, job, successor } = this
    this.client = this.successor = undefined
    if (client !== undefined && exit._tag === "Failure") {
      // Effect ends a fiber outright when it is given something that is no Effect. The job gets a new one.
      job.jobFiber = undefined
      client.resume(RESUME_THROWING, errorOf(exit.cause, job))
    }
    if (this.exit === undefined || !this.hasRunEffects) return
    job.announceOutcome()
    const frame = successor?.()
    if (frame === undefined) return
    if (this.isEntered || this.mayRunHere(frame)) this.goOnWith(frame)
    else frame.dispatch()
  }
}

import { CancellationException, Dispatchers, isActive, type Job, type Suspend } from "@korou/core"
import { currentFrame, type LaunchScope, mustRun, type Scope } from "@korou/core/kernel"
import { checkCount } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { UnconfinedTestDispatcher } from "../TestDispatcher.ts"
import { type Turbine, TurbineAssertionError, type TurbineEvent } from "../Turbine.ts"
import { describeEvent, listEvents } from "./describe.ts"
import { EventWait } from "./EventWait.ts"
import { VirtualScheduler } from "./VirtualScheduler.ts"

/** `TurbineOptions`, checked. */
export interface RecorderSettings {
  readonly timeout: number
  readonly name: string | undefined
}

type EventType = TurbineEvent<unknown>["type"]
type EventOf<T, Type> = Extract<TurbineEvent<T>, { readonly type: Type }>

/** Collects a flow into a queue of events, and makes the assertions about them. */
export class FlowRecorder<T> implements Turbine<T> {
  private events: Array<TurbineEvent<T>> = []
  /** How many of `events` have been consumed. */
  private consumed = 0
  /** Completes "the flow has already ...". */
  private ending: string | undefined = undefined
  private readonly waiters = new Set<EventWait>()
  private readonly timeout: number
  private readonly origin: string
  private readonly collector: Job

  /** `around` is the scope of a free `launch` in the flow's lambdas. */
  constructor(flow: Flow<T>, scope: Scope, around: LaunchScope, { timeout, name }: RecorderSettings) {
    this.timeout = timeout
    this.origin = name === undefined ? "" : ` from ${JSON.stringify(name)}`
    // Unconfined, so that a state's every value is seen, and on the scope's clock.
    const clock = scope.environment.timeSource
    const dispatcher =
      clock instanceof VirtualScheduler ? UnconfinedTestDispatcher(clock) : Dispatchers.Unconfined
    this.collector = scope.launch(dispatcher, "UNDISPATCHED", () => this.record(flow, around))
  }

  readonly awaitEvent = (): Suspend<TurbineEvent<T>> => mustRun("awaitEvent", this.nextEvent("an event"))

  readonly awaitItem = (): Suspend<T> =>
    mustRun(
      "awaitItem",
      this.expect("item", "an item", (event) => event.value),
    )

  readonly awaitComplete = (): Suspend<void> =>
    mustRun(
      "awaitComplete",
      this.expect("complete", "completion", () => {}),
    )

  readonly awaitError = (): Suspend<unknown> =>
    mustRun(
      "awaitError",
      this.expect("error", "an error", (event) => event.error),
    )

  readonly skipItems = (count: number): Suspend<void> => {
    checkCount("skipItems", "count", count, 0)
    return mustRun("skipItems", this.skip(count))
  }

  readonly expectNoEvents = (): void => this.expectNone("no events")

  readonly ensureAllEventsConsumed = (): void => this.expectNone("every event to be consumed")

  readonly expectMostRecentItem = (): T => {
    const events = this.takeAll()
    const last = events.at(-1)
    if (last === undefined) throw this.failure("an item", "none has come.")
    const newest = last.type === "complete" ? (events.at(-2) ?? last) : last
    if (newest.type !== "item") throw this.mismatch("an item", newest)
    if (newest !== last) this.events.push(last)
    return newest.value
  }

  readonly cancel = (): Suspend<void> => mustRun("cancel", this.collector.cancelAndJoin())

  readonly cancelAndIgnoreRemainingEvents = (): Suspend<void> =>
    mustRun("cancelAndIgnoreRemainingEvents", this.cancelAndIgnore())

  readonly cancelAndConsumeRemainingEvents = (): Suspend<Array<TurbineEvent<T>>> =>
    mustRun("cancelAndConsumeRemainingEvents", this.cancelAndConsume())

  /** The flow's failure, if no assertion has consumed it. */
  unseenErrors(): unknown[] {
    return this.remaining.flatMap((event) => (event.type === "error" ? [event.error] : []))
  }

  /** Consumes the events that are left, and returns the failure that lists them, if there are any. */
  leftoverFailure(expected = "every event to be consumed"): TurbineAssertionError | undefined {
    const events = this.takeAll()
    if (events.length === 0) return undefined
    return this.failure(expected, `found ${events.length}:${listEvents(events)}`, events.at(-1))
  }

  private get remaining(): Array<TurbineEvent<T>> {
    return this.events.slice(this.consumed)
  }

  private takeAll(): Array<TurbineEvent<T>> {
    const events = this.remaining
    this.events = []
    this.consumed = 0
    return events
  }

  private *record(flow: Flow<T>, around: LaunchScope): Suspend<void> {
    currentFrame("testIn").launchScope = around
    try {
      yield* flow.collect((value) => this.report({ type: "item", value }))
      this.ending = "completed"
      this.report({ type: "complete" })
    } catch (error) {
      const stopped = error instanceof CancellationException && !isActive()
      this.ending = stopped ? "been cancelled" : "failed"
      this.report(stopped ? undefined : { type: "error", error })
    }
  }

  private report(event: TurbineEvent<T> | undefined): void {
    if (event !== undefined) this.events.push(event)
    // A copy, because an unconfined waiter may be back in the set before the loop ends.
    for (const waiter of Array.from(this.waiters)) waiter.wake(true)
  }

  private *nextEvent(expected: string): Suspend<TurbineEvent<T>> {
    currentFrame("A turbine's assertion").ensureActive()
    for (let inTime = true; this.consumed === this.events.length;) {
      if (this.ending !== undefined) throw this.failure(expected, `the flow has already ${this.ending}.`)
      if (!inTime) throw this.failure(expected, `nothing came in ${this.timeout} ms of real time.`)
      inTime = yield* new EventWait(this.waiters, this.timeout, `${expected}${this.origin}`)
    }
    const event = this.events[this.consumed++] as TurbineEvent<T>
    if (this.consumed === this.events.length) this.takeAll()
    return event
  }

  private *expect<Type extends EventType, R>(
    type: Type,
    expected: string,
    unwrap: (event: EventOf<T, Type>) => R,
  ): Suspend<R> {
    const event = yield* this.nextEvent(expected)
    if (event.type !== type) throw this.mismatch(expected, event)
    return unwrap(event as EventOf<T, Type>)
  }

  private *skip(count: number): Suspend<void> {
    for (let index = 1; index <= count; index++)
      yield* this.expect("item", `item ${index} of ${count} to skip`, () => {})
  }

  private expectNone(expected: string): void {
    const failure = this.leftoverFailure(expected)
    if (failure !== undefined) throw failure
  }

  private *cancelAndIgnore(): Suspend<void> {
    this.takeAll()
    yield* this.cancel()
    this.events = this.takeAll().filter((event) => event.type === "error")
  }

  private *cancelAndConsume(): Suspend<Array<TurbineEvent<T>>> {
    yield* this.cancel()
    return this.takeAll()
  }

  private mismatch(expected: string, event: TurbineEvent<T>): TurbineAssertionError {
    return this.failure(expected, `got ${describeEvent(event)}.`, event)
  }

  private failure(expected: string, instead: string, event?: TurbineEvent<T>): TurbineAssertionError {
    const options = event?.type === "error" ? { cause: event.error } : undefined
    return new TurbineAssertionError(`Expected ${expected}${this.origin}, but ${instead}`, options)
  }
}

import { TimeoutCancellationException } from "@korou/core"
import { type ElementSink, type Probes, type Site, uncaught } from "@korou/core/hooks"
import { Coroutine, EffectWait, type JobNode, ScopeCall } from "@korou/core/kernel"
import { type Deque, now } from "@korou/core/utilities"
import { Origins } from "./Origins.ts"
import { Records } from "./Records.ts"
import { captureSite, locationOf, sourceFrames } from "../stacks.ts"
import { Traces } from "./Traces.ts"
import { TracingSink } from "./TracingSink.ts"
import { warn } from "../warn.ts"
import { describeWhereabouts } from "../whereabouts.ts"

/** Debug mode's answer to each of the runtime's probes. */
export class DebugProbes implements Probes {
  readonly records: Records = new Records()
  private readonly origins = new Origins(this.records)
  private readonly traces = new Traces()
  private readonly callSites = new WeakMap<object, Site>()

  created(frame: Coroutine): void {
    this.records.create(frame)
  }

  parked(frame: Coroutine): void {
    const record = this.records.of(frame)
    record.waitingSince = now()
    if (frame.wait instanceof EffectWait) return
    // A lambda that returned its call is no longer on the stack, but was when it made the call.
    record.suspendedAt = this.callSites.get(frame.wait as object) ?? captureSite()
  }

  delegating(frame: Coroutine): void {
    this.records.of(frame).suspendedAt = captureSite()
  }

  resuming(frame: Coroutine, throwing: boolean, input: unknown): void {
    const record = this.records.of(frame)
    const isFromOwnScope = frame.wait instanceof ScopeCall && this.traces.has(input)
    if (throwing && !isFromOwnScope) this.traces.thrownInto(record, input)
    record.suspendedAt = undefined
  }

  ending(frame: Coroutine, failed: boolean, outcome: unknown): void {
    const record = this.records.of(frame)
    record.waitingSince = now()
    record.suspendedAt = undefined
    if (failed) this.traces.thrownIn(record, outcome)
    else if (frame.host !== frame) this.origins.returnFrom(frame, outcome)
    if (failed && outcome instanceof TimeoutCancellationException && !frame.isCancelled)
      warnIfSilent(frame, outcome)
    record.receipts.length = 0
  }

  whereabouts(job: JobNode): string {
    const record = job instanceof Coroutine ? this.records.find(job) : undefined
    if (record === undefined) return ""
    const location = record.suspendedAt === undefined ? null : locationOf(sourceFrames(record.suspension))
    return describeWhereabouts(null, location, locationOf(sourceFrames(record.creation)))
  }

  callMade(call: object): Site {
    const site = captureSite()
    this.callSites.set(call, site)
    return site
  }

  creationOf(frame: Coroutine): Site {
    return this.records.of(frame).creation[0] ?? captureSite()
  }

  callDropped(mistake: Error, site: Site): void {
    this.traces.restart(mistake, [site])
    if (uncaught.tests.size === 0) warn(mistake.stack?.replace(`${mistake.name}: `, "") ?? mistake.message)
  }

  handedOver(element: unknown, receiver: Coroutine | undefined, sender?: Coroutine): void {
    this.origins.handOver(element, receiver, sender)
  }

  queued(queue: Deque<unknown>, sender?: Coroutine): void {
    this.origins.enqueue(queue, sender)
  }

  reading(queue: Deque<unknown>, index: number): void {
    this.origins.read(queue, index)
  }

  stored(state: object): void {
    this.origins.store(state)
  }

  loaded(state: object, value: unknown): void {
    this.origins.load(state, value)
  }

  collecting<S extends ElementSink>(sink: S): S {
    return new TracingSink(sink, this.records, this.traces) as ElementSink as S
  }
}

/** Some of the flow operators' own coroutines pass a timeout on to their parent, which is not silent. */
function warnIfSilent(frame: Coroutine, timeout: TimeoutCancellationException): void {
  if (frame.role.failure !== "reported" || frame.role.cancelsItsParent === true) return
  warn(
    `${frame.label} was ended by a timeout. That counts as a cancellation, so no parent or handler hears of it. ` +
      `Catch it, or use withTimeoutOrNull.\n${timeout.stack}`,
  )
}

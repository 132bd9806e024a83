// Two accidents of Kotlin's order that show when a flow waits in a channel. Both come from its reuse of one
// continuation for all such waits of a function. No other file here knows of them; test/kotlinOrder.test.ts
// has a test for each.
import {
  type BufferedChannel,
  CallingFunction,
  type FairSemaphore,
  NEW_FUNCTION,
  NextWait,
  PermitWait,
  SendWait,
  type Taken,
} from "@korou/channels/internal"
import type { Suspend } from "@korou/core"
import { type Coroutine, PROBE, running, type Step } from "@korou/core/kernel"
import type { Pending, Sink } from "./Sink.ts"

/**
 * One run of a loop that moves elements: a `flow` block, or the draining of a channel. On cancellation
 * its wait is ended in the place of its first wait, so before any child that was launched since.
 * Without this, the `finally` of such a child would run before that of the flow, and not after it.
 */
export class Loop extends CallingFunction {
  /** The last coroutine whose `emit` was refused. */
  intruder: Coroutine | undefined = undefined

  /** `sink` as this loop pushes into it. */
  pushingInto<T>(sink: Sink<T>): Sink<T> {
    return sink instanceof SendingSink ? new SendingSink<T>(sink.channel, this) : sink
  }

  /** Waits for the next element of `channel`, or for its end. */
  awaitNext<T>(channel: BufferedChannel<T>): Suspend<Taken<T>> {
    return new NextWait(channel).madeBy(this)
  }

  /** Call it when an `emit` of this loop throws. */
  emitRefused(): void {
    this.intruder = running.frame
  }
}

/** Sends each element to a channel. Every buffering operator hands its elements on through here. */
export class SendingSink<T> implements Sink<T> {
  readonly channel: BufferedChannel<T>
  private readonly loop: Loop | undefined

  constructor(channel: BufferedChannel<T>, loop?: Loop) {
    this.channel = channel
    this.loop = loop
  }

  push(value: T): Pending {
    return this.channel.tryPut(value, true)
      ? undefined
      : new EmitWait(this.channel, value).madeBy(this.loop ?? NEW_FUNCTION)
  }
}

/**
 * An `emit` that waits for room in a channel. If another coroutine tries to emit meanwhile, which is
 * refused, Kotlin resumes this one under that coroutine's job. Without this, the block would go on
 * after such an `emit`, where in Kotlin it gets the cancellation of the intruder.
 */
class EmitWait<T> extends SendWait<T> {
  private isQueued = false

  override release(sent: boolean): void {
    this.isQueued = sent && (this.intruder === undefined || !this.frame.resumesAtOnce)
    super.release(sent)
  }

  override next(input?: unknown): Step<void> {
    if (this.isQueued && input !== PROBE) this.intruder?.ensureActive()
    return super.next(input)
  }

  override throw(error: unknown): Step<void> {
    return this.isQueued && this.intruder !== undefined ? this.next() : super.throw(error)
  }

  private get intruder(): Coroutine | undefined {
    return this.callingFunction instanceof Loop ? this.callingFunction.intruder : undefined
  }
}

/** Takes a permit, in a sink's `push`. It is part of no loop, so the wait keeps its own place. */
export function acquire(permits: FairSemaphore): Pending {
  return permits.tryAcquire() ? undefined : new PermitWait("acquire", permits, undefined).madeBy(NEW_FUNCTION)
}

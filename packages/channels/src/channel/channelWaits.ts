import { addSuppressed } from "@korou/core"
import {
  type Coroutine,
  FINISHED,
  finished,
  PENDING,
  printFailure,
  running,
  type Step,
  type WaitDescription,
} from "@korou/core/kernel"
import type { ChannelResult } from "./ChannelResult.ts"
import { type ChannelState, NO_ELEMENT, type Receiver, type Sender, type Taken } from "./ChannelState.ts"
import { type CallingFunction, NEW_FUNCTION, QueueWait } from "../order/QueueWait.ts"
import { NO_CAUSE } from "./ChannelResultImpl.ts"

// Both waits have a `next` of their own. The inherited one sees every kind of wait in the program,
// so V8 cannot specialise it, and a buffered pipeline would run at less than half the speed.

/** `channel.send(element)`. */
export class SendWait<E> extends QueueWait<void> implements Sender<E> {
  before: Sender<E> | undefined = undefined
  after: Sender<E> | undefined = undefined
  element: Taken<E>
  private readonly channel: ChannelState<E>

  constructor(channel: ChannelState<E>, element: E) {
    super()
    this.channel = channel
    this.element = element
  }

  get name(): string {
    return "send"
  }

  describe(): WaitDescription {
    return this.channel.describe("send to")
  }

  release(sent: boolean): void {
    if (sent) this.resume()
    else this.fail(this.channel.sendException)
  }

  override next(input?: unknown): Step<void> {
    if (this.frame !== undefined) return this.frame.wait === this ? super.next(input) : FINISHED
    const { frame } = running
    if (frame === undefined || !this.channel.tryPut(this.element as E, true)) return super.next()
    this.frame = frame
    return FINISHED
  }

  protected begin(frame: Coroutine): void | typeof PENDING {
    const { channel } = this
    if (channel.tryPut(this.element as E, true)) return
    if (channel.isClosedForSend) throw this.refusal(frame)
    channel.senders.append(this)
    return PENDING
  }

  protected withdraw(): void {
    this.channel.withdrawSender(this, this.frame)
  }

  /** On a channel that could have made it wait, the caller's own cancellation comes first. */
  private refusal(frame: Coroutine): unknown {
    const { channel } = this
    const failure = channel.giveUp(this.element)
    if (frame.isCancelled && channel.overflow === "SUSPEND") {
      // Kotlin loses this failure.
      if (failure !== undefined) printFailure(frame.context, failure)
      return frame.cancellation
    }
    if (failure === undefined) return channel.sendException
    addSuppressed(failure, channel.sendException)
    return failure
  }
}

/** `channel.receive()`. Its subclasses differ in what they make of the end of the channel. */
export class ReceiveWait<E, T = E> extends QueueWait<T> implements Receiver<E> {
  before: Receiver<E> | undefined = undefined
  after: Receiver<E> | undefined = undefined
  protected readonly channel: ChannelState<E>

  constructor(channel: ChannelState<E>) {
    super()
    this.channel = channel
  }

  get name(): string {
    return "receive"
  }

  describe(): WaitDescription {
    return this.channel.describe("receive from")
  }

  accept(element: Taken<E>): void {
    if (element === NO_ELEMENT && this.throwsAtEnd) this.fail(this.channel.receiveException)
    else this.resume(this.wrap(element))
  }

  override discard(value: T): void {
    this.channel.giveUpIn(this.frame, this.unwrap(value))
  }

  override next(input?: unknown): Step<T> {
    if (this.frame !== undefined) return this.frame.wait === this ? super.next(input) : finished(input as T)
    const { frame } = running
    if (frame === undefined) return super.next()
    const element = this.channel.tryTake()
    if (element === NO_ELEMENT) return super.next()
    this.frame = frame
    return finished(this.wrap(element))
  }

  protected get throwsAtEnd(): boolean {
    return true
  }

  protected wrap(element: Taken<E>): T {
    return element as T
  }

  protected unwrap(value: T): Taken<E> {
    return value as Taken<E>
  }

  protected begin(): T | typeof PENDING {
    const { channel } = this
    const element = channel.tryTake()
    if (element === NO_ELEMENT) {
      if (!channel.isClosedForSend) {
        channel.receivers.append(this)
        return PENDING
      }
      if (this.throwsAtEnd) this.throw(channel.receiveException)
    }
    return this.wrap(element)
  }

  protected withdraw(): void {
    this.channel.receivers.remove(this)
  }
}

/** One step of a loop over a channel: an element, or `NO_ELEMENT` after a normal close. */
export class NextWait<E> extends ReceiveWait<E, Taken<E>> {
  protected override get throwsAtEnd(): boolean {
    return this.channel.closeCause !== NO_CAUSE
  }
}

/** `channel.receiveCatching()`. */
export class ReceiveCatchingWait<E> extends ReceiveWait<E, ChannelResult<E>> {
  /** In Kotlin this call has a continuation of its own, so it does not take the place of earlier waits. */
  override callingFunction: CallingFunction | undefined = NEW_FUNCTION

  override get name(): string {
    return "receiveCatching"
  }

  protected override get throwsAtEnd(): boolean {
    return false
  }

  protected override wrap(element: Taken<E>): ChannelResult<E> {
    return this.channel.resultOf(element)
  }

  protected override unwrap(result: ChannelResult<E>): Taken<E> {
    return result.isSuccess ? result.getOrThrow() : NO_ELEMENT
  }
}

import { IllegalStateException, type Suspend } from "@korou/core"
import { finished, holdProcess, mustRun, type Step } from "@korou/core/kernel"
import type { ChannelIterator } from "./ReceiveChannel.ts"
import { type ChannelState, NO_ELEMENT, type Receiver, type Taken } from "./ChannelState.ts"
import { NextWait } from "./channelWaits.ts"
import { NO_CAUSE } from "./ChannelResultImpl.ts"

const NOT_ASKED: unique symbol = Symbol("not asked")

/** `channel.iterator()`. */
export class Cursor<E> implements ChannelIterator<E> {
  readonly channel: ChannelState<E>
  /** What `hasNext` found. */
  found: Taken<E> | typeof NOT_ASKED = NOT_ASKED

  constructor(channel: ChannelState<E>) {
    this.channel = channel
  }

  hasNext(): Suspend<boolean> {
    return mustRun("hasNext", new HasNextWait(this)) as Suspend<unknown> as Suspend<boolean>
  }

  next(): E {
    const { found } = this
    if (found === NOT_ASKED) throw new IllegalStateException("`hasNext()` has not been invoked")
    this.found = NOT_ASKED
    if (found === NO_ELEMENT) throw this.channel.receiveException
    return found
  }
}

/** The element reaches the cursor only once the coroutine runs, so a cancelled wait leaves none in it. */
class HasNextWait<E> extends NextWait<E | boolean> {
  private readonly cursor: Cursor<E>

  constructor(cursor: Cursor<E>) {
    super(cursor.channel as ChannelState<E | boolean>)
    this.cursor = cursor
  }

  override get name(): string {
    return "hasNext"
  }

  override next(input?: unknown): Step<Taken<E | boolean>> {
    const { found } = this.cursor
    if (this.frame === undefined && found !== NOT_ASKED && found !== NO_ELEMENT) return finished(true)
    const step = super.next(input)
    if (step.done !== true) return step
    this.cursor.found = step.value as Taken<E>
    return finished(step.value !== NO_ELEMENT)
  }
}

const DONE: IteratorReturnResult<undefined> = Object.freeze({ value: undefined, done: true })

/** `for await (const element of channel)`. It reads nothing ahead, so stopping it loses nothing. */
export class AsyncCursor<E> implements AsyncIterableIterator<E> {
  private readonly channel: ChannelState<E>
  private readonly waiting = new Set<Receiver<E>>()
  private isDone = false

  constructor(channel: ChannelState<E>) {
    this.channel = channel
  }

  async next(): Promise<IteratorResult<E, undefined>> {
    const { channel } = this
    if (this.isDone) return DONE
    const element = channel.tryTake()
    return element === NO_ELEMENT && !channel.isClosedForSend ? this.wait() : this.stepFor(element)
  }

  async return(): Promise<IteratorResult<E, undefined>> {
    this.isDone = true
    for (const receiver of this.waiting) {
      this.channel.receivers.remove(receiver)
      receiver.accept(NO_ELEMENT)
    }
    return DONE
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  private wait(): Promise<IteratorResult<E, undefined>> {
    return new Promise((resolve, reject) => {
      // The sender may be a daemon, such as a ticker.
      const releaseProcess = holdProcess()
      const receiver: Receiver<E> = {
        before: undefined,
        after: undefined,
        isWaiting: true,
        accept: (element) => {
          releaseProcess()
          this.waiting.delete(receiver)
          try {
            resolve(this.stepFor(element))
          } catch (cause) {
            reject(cause)
          }
        },
      }
      this.waiting.add(receiver)
      this.channel.receivers.append(receiver)
    })
  }

  private stepFor(element: Taken<E>): IteratorResult<E, undefined> {
    if (element !== NO_ELEMENT) return { value: element, done: false }
    const throws = !this.isDone && this.channel.closeCause !== NO_CAUSE
    this.isDone = true
    if (throws) throw this.channel.closeCause
    return DONE
  }
}

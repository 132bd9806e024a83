import { addSuppressed, CancellationException, IllegalStateException } from "@korou/core"
import { BACKLOG, debug } from "@korou/core/hooks"
import { type Coroutine, detached, running, type WaitDescription } from "@korou/core/kernel"
import {
  checkPlainCallback,
  inOwnScope,
  Deque,
  type Linked,
  LinkedList,
  refuseDroppedWork,
} from "@korou/core/utilities"
import type { BufferOverflow } from "./BufferOverflow.ts"
import type { ChannelOptions } from "./Channel.ts"
import type { ChannelResult } from "./ChannelResult.ts"
import {
  ClosedReceiveChannelException,
  ClosedSendChannelException,
  UndeliveredElementException,
} from "./exceptions.ts"
import { bufferSize, capacities, checkBuffering } from "./buffering.ts"
import { stringOf } from "../support/stringOf.ts"
import { ChannelResultImpl, NO_CAUSE } from "./ChannelResultImpl.ts"

/** In place of an element: there is none to take. */
export const NO_ELEMENT: unique symbol = Symbol("no element")
/** An element, or the lack of one. */
export type Taken<E> = E | typeof NO_ELEMENT

/** Something that waits for an element. */
export interface Receiver<E> extends Linked<Receiver<E>> {
  /** False for the clause of a `select` that has been decided but has not run yet. */
  readonly isWaiting: boolean
  /** The coroutine that waits, if it is one. */
  readonly frame?: Coroutine
  /** Ends the wait with an element, or with `NO_ELEMENT` at the end of the channel. */
  accept(element: Taken<E>): void
}

/** Something that waits to hand over an element. */
export interface Sender<E> extends Linked<Sender<E>> {
  readonly isWaiting: boolean
  readonly frame: Coroutine
  /** `NO_ELEMENT` once the element has been taken or given up, so that only one of the two happens. */
  element: Taken<E>
  /** Ends the wait: the element was taken, or the channel was cancelled. */
  release(sent: boolean): void
}

/** What a waiter wants of a channel. */
export type ChannelAction = "send to" | "receive from"

/** A producer, which unblocks its channel's receivers, or an actor, which unblocks the senders. */
export interface ChannelOwner extends Coroutine {
  readonly unblocks: ChannelAction
}

const CLOSED_MESSAGE = "Channel was closed"
let lastId = 0

/**
 * A channel's buffer, waiters and closing. Elements come in through `tryPut` or a queued sender,
 * and leave through `tryTake`, a queued receiver or `giveUp`. A waiter may run as soon as it is
 * resumed, so that is always the last step.
 */
export class ChannelState<E> {
  readonly id: number = ++lastId
  /** How many elements the buffer holds. */
  readonly capacity: number
  readonly overflow: BufferOverflow
  readonly receivers: LinkedList<Receiver<E>> = new LinkedList()
  readonly senders: LinkedList<Sender<E>> = new LinkedList()
  /** What the channel was closed with, or `NO_CAUSE`. */
  closeCause: unknown = NO_CAUSE
  /** The producer or actor that the channel belongs to. */
  owner: ChannelOwner | undefined = undefined
  private isClosed = false
  /** What a cancellation has yet to give up, oldest first. */
  private doomed: Array<Pick<Sender<E>, "element"> | Sender<E>> | undefined = undefined
  private readonly buffer = new Deque<E>()
  private readonly onUndeliveredElement: ((element: E) => void) | undefined
  private closeHandler: ((cause: unknown) => void) | "invoked" | undefined = undefined
  /** Closing has resumed its waiters, which come before the close handler. */
  private hasFinishedClosing = false

  constructor(caller: string, options: ChannelOptions<E>) {
    const { capacity = capacities.RENDEZVOUS, onBufferOverflow = "SUSPEND", onUndeliveredElement } = options
    checkBuffering(caller, capacity, onBufferOverflow)
    if (onUndeliveredElement !== undefined)
      checkPlainCallback(caller, "onUndeliveredElement", onUndeliveredElement)
    this.capacity = bufferSize(capacity, onBufferOverflow)
    if (capacity === capacities.UNLIMITED) this.overflow = "SUSPEND"
    else this.overflow = capacity === capacities.CONFLATED ? "DROP_OLDEST" : onBufferOverflow
    this.onUndeliveredElement = onUndeliveredElement && inOwnScope(onUndeliveredElement)
  }

  /** As in Kotlin, a handler that uses the channel while it is being cancelled finishes that first. */
  get isClosedForSend(): boolean {
    if (this.doomed !== undefined) this.giveUpAll()
    return this.isClosed
  }

  get isClosedForReceive(): boolean {
    return this.isClosedForSend && !this.hasElements
  }

  get isEmpty(): boolean {
    return !this.isClosedForSend && !this.hasElements
  }

  /** How reports name the channel. */
  get label(): string {
    return `channel#${this.id}`
  }

  /** How many elements the buffer has. */
  get buffered(): number {
    return this.buffer.size
  }

  /** What sending to the closed channel throws. */
  get sendException(): unknown {
    return this.closeCause === NO_CAUSE ? new ClosedSendChannelException(CLOSED_MESSAGE) : this.closeCause
  }

  /** What receiving from the closed and drained channel throws. */
  get receiveException(): unknown {
    return this.closeCause === NO_CAUSE ? new ClosedReceiveChannelException(CLOSED_MESSAGE) : this.closeCause
  }

  /**
   * Sends without waiting or allocating. False if the channel is full or closed. As in Kotlin, only
   * `send` has an element dropped by `DROP_LATEST` go to `onUndeliveredElement`.
   */
  tryPut(element: E, isSend: boolean): boolean {
    if (this.isClosedForSend) return false
    const { receivers, buffer } = this
    for (let receiver = receivers.shift(); receiver !== undefined; receiver = receivers.shift()) {
      if (!receiver.isWaiting) continue
      debug.probes?.handedOver(element, receiver.frame)
      receiver.accept(element)
      return true
    }
    if (buffer.size < this.capacity) this.store(element, undefined)
    else if (this.overflow === "SUSPEND") return false
    else this.overflowWith(element, isSend)
    return true
  }

  /** Receives without waiting or allocating. After `NO_ELEMENT`, `isClosedForSend` tells the end from a pause. */
  tryTake(): Taken<E> {
    const { senders, buffer } = this
    for (let sender = senders.shift(); sender !== undefined; sender = senders.shift()) {
      if (!sender.isWaiting) continue
      let element = sender.element as E
      sender.element = NO_ELEMENT
      if (buffer.size > 0) element = this.rotate(this.takeOldest(), element, sender.frame)
      else debug.probes?.handedOver(element, running.frame, sender.frame)
      sender.release(true)
      return element
    }
    return buffer.size > 0 ? this.takeOldest() : NO_ELEMENT
  }

  /** What was taken, or the end of the channel, as a result. */
  resultOf(taken: Taken<E>): ChannelResult<E> {
    return taken === NO_ELEMENT
      ? new ChannelResultImpl("closed", this.closeCause)
      : new ChannelResultImpl("success", taken)
  }

  /** Takes a sender that no longer waits out of the queue, and gives up its element if it still has it. */
  withdrawSender(sender: Sender<E>, frame: Coroutine): void {
    const element = sender.element
    sender.element = NO_ELEMENT
    this.senders.remove(sender)
    this.giveUpIn(frame, element)
  }

  /** Hands `element` to `onUndeliveredElement`. Returns the handler's failure, added to any `earlier` one. */
  giveUp(element: Taken<E>, earlier?: UndeliveredElementException): UndeliveredElementException | undefined {
    if (element === NO_ELEMENT || this.onUndeliveredElement === undefined) return earlier
    try {
      refuseDroppedWork("Channel", "onUndeliveredElement", detached(this.onUndeliveredElement, element))
    } catch (thrown) {
      if (earlier === undefined) {
        const message = `Exception in undelivered element handler for ${stringOf(element)}`
        return new UndeliveredElementException(message, { cause: thrown })
      }
      if (earlier.cause !== thrown) addSuppressed(earlier, thrown)
    }
    return earlier
  }

  /** `giveUp` where there is no caller to throw to: a failure goes to the exception handler of `frame`. */
  giveUpIn(frame: Coroutine, element: Taken<E>): void {
    const failure = this.giveUp(element)
    if (failure !== undefined) frame.reportFailure(failure)
  }

  /** Closes with `cause`, which may be `NO_CAUSE`. False if it was closed already. */
  closeWith(cause: unknown): boolean {
    if (this.isClosedForSend) return false
    this.stopSending(cause)
    this.runCloseHandler()
    return true
  }

  /** Closes the channel, unless it is closed already, and gives up what it holds. */
  cancelWith(cause: CancellationException | undefined): void {
    const wasOpen = !this.isClosedForSend
    if (wasOpen) this.stopSending(cause ?? new CancellationException("Channel was cancelled"))
    if (this.hasElements) {
      const buffered = Array.from({ length: this.buffer.size }, () => ({ element: this.buffer.shift() }))
      this.doomed = [...buffered, ...drain(this.senders)]
      this.giveUpAll()
    }
    if (wasOpen) this.runCloseHandler()
  }

  setCloseHandler(handler: (cause: unknown) => void): void {
    if (this.closeHandler !== undefined) {
      throw new IllegalStateException(
        this.closeHandler === "invoked"
          ? "Another handler was already registered and successfully invoked"
          : "Another handler is already registered: a channel takes one invokeOnClose or awaitClose.",
      )
    }
    this.closeHandler = handler
    if (this.hasFinishedClosing) this.runCloseHandler()
  }

  /** A wait on this channel, for stuck-coroutine reports. */
  describe(action: ChannelAction): WaitDescription {
    const { owner } = this
    const text = `to ${action} ${this.label}`
    const channels = [this]
    if (owner === undefined) return { text, channels }
    return { text: `${text} of ${owner.label}`, blockers: owner.unblocks === action ? [owner] : [], channels }
  }

  toString(): string {
    const capacity = this.capacity === capacities.UNLIMITED ? "unlimited" : this.capacity
    return `${this.label}(capacity=${capacity}, buffered=${this.buffer.size}${this.isClosed ? ", closed" : ""})`
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString()
  }

  private get hasElements(): boolean {
    return this.buffer.size > 0 || this.senders.first !== undefined
  }

  private store(element: E, sender: Coroutine | undefined): void {
    this.buffer.push(element)
    if (this.buffer.size === BACKLOG) debug.witness?.backlogged(this)
    debug.probes?.queued(this.buffer, sender)
  }

  private takeOldest(): E {
    debug.probes?.reading(this.buffer, 0)
    return this.buffer.shift()
  }

  /** Fills the room that `oldest` has left, and returns it. */
  private rotate(oldest: E, element: E, sender?: Coroutine): E {
    this.store(element, sender)
    return oldest
  }

  private overflowWith(element: E, isSend: boolean): void {
    if (this.overflow === "DROP_LATEST" && !isSend) return
    const failure = this.giveUp(
      this.overflow === "DROP_LATEST" ? element : this.rotate(this.buffer.shift(), element),
    )
    if (failure !== undefined) throw failure
  }

  private stopSending(cause: unknown): void {
    this.isClosed = true
    this.closeCause = cause
    for (const receiver of drain(this.receivers)) if (receiver.isWaiting) receiver.accept(NO_ELEMENT)
  }

  /** Kotlin's order: elements are given up newest first, then senders are resumed oldest first. */
  private giveUpAll(): void {
    const senders: Array<Sender<E>> = []
    let failure: UndeliveredElementException | undefined
    for (let holder = this.doomed?.pop(); holder !== undefined; holder = this.doomed?.pop()) {
      const { element } = holder
      holder.element = NO_ELEMENT
      if ("release" in holder) senders.push(holder)
      failure = this.giveUp(element, failure)
    }
    this.doomed = undefined
    for (const sender of senders.toReversed()) if (sender.isWaiting) sender.release(false)
    if (failure !== undefined) throw failure
  }

  private runCloseHandler(): void {
    this.hasFinishedClosing = true
    const handler = this.closeHandler
    if (typeof handler !== "function") return
    this.closeHandler = "invoked"
    detached(handler, this.closeCause === NO_CAUSE ? null : this.closeCause)
  }
}

function drain<N extends Linked<N>>(list: LinkedList<N>): N[] {
  const nodes = list.toArray()
  for (const node of nodes) list.remove(node)
  return nodes
}

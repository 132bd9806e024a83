import type { BufferOverflow } from "@korou/channels"
import { debug } from "@korou/core/hooks"
import { type Coroutine, PENDING, running, Wait, type WaitDescription } from "@korou/core/kernel"
import { Deque, type Linked, LinkedList } from "@korou/core/utilities"
import { type Maybe, NONE } from "../sink/Sink.ts"
import { type Pause, Subscriber, Subscribers } from "./Subscribers.ts"

/** A subscriber with its place in the log. */
export class Reader extends Subscriber {
  /** The position of the next value to read. */
  cursor = 0
}

/** An `emit` that waits for room, or with no buffer, until every subscriber has its value. */
export class Emitter<T> extends Wait<void> implements Linked<Emitter<T>> {
  before: Emitter<T> | undefined = undefined
  after: Emitter<T> | undefined = undefined
  readonly value: T
  private readonly log: SharedLog<T>

  constructor(log: SharedLog<T>, value: T) {
    super()
    this.log = log
    this.value = value
  }

  get name(): string {
    return "emit"
  }

  describe(): WaitDescription {
    return { text: "to emit to a SharedFlow whose slowest subscriber is busy" }
  }

  end(): void {
    if (this.isWaiting) this.resume()
  }

  protected begin(frame: Coroutine): typeof PENDING {
    if (frame.isCancelled) {
      this.log.enqueueCancelled()
      throw frame.cancellation
    }
    this.becomeCancellable()
    this.log.enqueue(this)
    return PENDING
  }

  protected withdraw(): void {
    this.log.withdraw(this)
  }
}

/** With no buffer, what stands for the last value in the log. */
type Offer<T> = Pick<Emitter<T>, "value" | "isWaiting" | "end">

/** An offer whose `emit` was cancelled. It holds neither the value nor the coroutine. */
const WITHDRAWN: Offer<never> = { value: undefined as never, isWaiting: false, end() {} }

/**
 * The values of a `SharedFlow` that are still to be read or replayed. Values are numbered from
 * zero; they come in through `append` and go out through `read`. A resumed coroutine may run at
 * once, so resuming is always the last step.
 */
export class SharedLog<T> {
  readonly readers = new Subscribers<Reader>()
  /** No more values will come. */
  isClosed = false
  private readonly values = new Deque<T>()
  private readonly emitters = new LinkedList<Emitter<T>>()
  /** With no buffer: the emitter whose turn is last in the log, until everyone has read it. */
  private offer: Offer<T> | undefined = undefined
  /** The position of the next value to come. */
  private end = 0
  private replayFrom = 0
  /** The lowest cursor, and how many readers have it. Counting spares a search on every read. */
  private slowest = Infinity
  private slowestCount = 0
  private readonly replay: number
  private readonly capacity: number
  private readonly overflow: BufferOverflow

  constructor(replay: number, capacity: number, overflow: BufferOverflow) {
    this.replay = replay
    this.capacity = capacity
    this.overflow = overflow
  }

  get replayCache(): T[] {
    return Array.from({ length: this.end - this.replayFrom }, (_, index) => this.at(this.replayFrom + index))
  }

  resetReplay(): void {
    this.replayFrom = this.end
    this.trim()
  }

  close(): void {
    this.isClosed = true
    for (const pause of this.takePauses()) pause.end()
  }

  /** False if the value has to wait. */
  tryEmit(value: T): boolean {
    if (this.isFull && this.overflow !== "DROP_OLDEST") return this.overflow === "DROP_LATEST"
    this.append(value)
    if (this.end - this.slowest > this.capacity) this.skipTo(this.end - this.capacity)
    this.trim()
    if (this.readers.count > 0) for (const pause of this.takePauses()) pause.end()
    return true
  }

  enqueue(emitter: Emitter<T>): void {
    this.emitters.append(emitter)
    this.settle()
  }

  /** In Kotlin an offer that is withdrawn at once still wakes the subscribers, which changes their order. */
  enqueueCancelled(): void {
    if (this.capacity === 0 && this.offer === undefined) for (const pause of this.takePauses()) pause.end()
  }

  withdraw(emitter: Emitter<T>): void {
    // An offer keeps its turn, as in Kotlin, until every reader has stepped over it.
    if (emitter === this.offer) this.offer = WITHDRAWN
    else this.emitters.remove(emitter)
  }

  join(): Reader {
    const reader = new Reader()
    reader.cursor = this.offer === undefined ? this.replayFrom : this.end - 1
    this.readers.add(reader)
    this.countIn(reader)
    return reader
  }

  leave(reader: Reader): void {
    this.readers.remove(reader)
    this.vacate(reader.cursor)
  }

  /** The reader's next value, or `NONE`. */
  read(reader: Reader): Maybe<T> {
    const position = reader.cursor
    if (position === this.end) return NONE
    const value = this.offer === undefined ? this.at(position) : this.offer.value
    const isWithdrawn = this.offer !== undefined && !this.offer.isWaiting
    if (this.offer === undefined) debug.probes?.reading(this.values, position - this.end + this.values.size)
    else if (!isWithdrawn && this.offer instanceof Emitter)
      debug.probes?.handedOver(value, running.frame, this.offer.frame)
    reader.cursor++
    this.vacate(position)
    return isWithdrawn ? this.read(reader) : value
  }

  private get isFull(): boolean {
    return this.end - this.slowest >= this.capacity
  }

  private at(position: number): T {
    return this.values.at(position - this.end + this.values.size)
  }

  private append(value: T, emitter?: Emitter<T>): void {
    this.values.push(value)
    debug.probes?.queued(this.values, emitter?.frame)
    this.end++
    if (this.end - this.replayFrom > this.replay) this.replayFrom++
  }

  private trim(): void {
    const needed = this.end - Math.min(this.slowest, this.replayFrom)
    while (this.values.size > needed) this.values.shift()
  }

  private vacate(position: number): void {
    if (position !== this.slowest || --this.slowestCount > 0) return
    this.skipTo(position)
    this.settle()
  }

  /** Moves the readers that are behind `position` up to it, and finds the slowest again. */
  private skipTo(position: number): void {
    this.slowest = Infinity
    for (const reader of this.readers.slots) {
      if (reader === undefined) continue
      if (reader.cursor < position) reader.cursor = position
      this.countIn(reader)
    }
  }

  private countIn({ cursor }: Reader): void {
    if (cursor === this.slowest) {
      this.slowestCount++
    } else if (cursor < this.slowest) {
      this.slowest = cursor
      this.slowestCount = 1
    }
  }

  /** Lets in the emitters that there is room for, and resumes them ahead of the readers. */
  private settle(): void {
    if (this.offer === undefined && this.emitters.first === undefined) return this.trim()
    const before = this.end
    const released = this.capacity === 0 ? this.passOffers() : this.admitEmitters()
    this.trim()
    const pauses = this.end === before ? [] : this.takePauses()
    for (const emitter of released) emitter.end()
    for (const pause of pauses) pause.end()
  }

  private admitEmitters(): Array<Emitter<T>> {
    const released: Array<Emitter<T>> = []
    while (!this.isFull && this.emitters.first !== undefined) {
      const emitter = this.emitters.shift() as Emitter<T>
      this.append(emitter.value, emitter)
      released.push(emitter)
    }
    return released
  }

  private passOffers(): Array<Offer<T>> {
    const released: Array<Offer<T>> = []
    while (this.slowest >= this.end) {
      if (this.offer !== undefined) released.push(this.offer)
      const emitter = (this.offer = this.emitters.shift())
      if (emitter === undefined) break
      // The value stays with the offer, so that it goes if that is withdrawn.
      this.append(undefined as T, emitter)
    }
    return released
  }

  private takePauses(): Pause[] {
    const pauses: Pause[] = []
    for (const reader of this.readers.slots) {
      if (reader?.pause !== undefined) pauses.push(reader.takePause() as Pause)
    }
    return pauses
  }
}

import { type Coroutine, PENDING, Wait, type WaitDescription } from "@korou/core/kernel"

/** One collector of a hot flow. */
export class Subscriber {
  slot = -1
  /** Set while it waits for something new. */
  pause: Pause | undefined = undefined

  /** Takes the wait to resume, if it is waiting. */
  takePause(): Pause | undefined {
    const { pause } = this
    this.pause = undefined
    return pause
  }
}

/** Parks a subscriber until its pause is resumed. */
export class Pause extends Wait<void> {
  private readonly subscriber: Subscriber
  private readonly description: WaitDescription

  constructor(subscriber: Subscriber, description: WaitDescription) {
    super()
    this.subscriber = subscriber
    this.description = description
  }

  get name(): string {
    return "collect"
  }

  describe(): WaitDescription {
    return this.description
  }

  /** Resumes it, unless it was cancelled after it was taken. */
  end(): void {
    if (this.isWaiting) this.resume()
  }

  protected begin(frame: Coroutine): typeof PENDING {
    frame.ensureActive()
    this.subscriber.pause = this
    return PENDING
  }

  protected withdraw(): void {
    this.subscriber.pause = undefined
  }
}

/**
 * The subscribers of a hot flow. They are resumed in slot order, so slots are given out as Kotlin
 * does: round robin, in a table that doubles when it is full.
 */
export class Subscribers<S extends Subscriber> {
  readonly slots: Array<S | undefined> = []
  count = 0
  private nextSlot = 0

  add(subscriber: S): void {
    const { slots } = this
    if (this.count === slots.length) {
      for (let added = Math.max(2, slots.length); added > 0; added--) slots.push(undefined)
    }
    let slot = this.nextSlot
    while (slots[slot] !== undefined) slot = (slot + 1) % slots.length
    slots[slot] = subscriber
    subscriber.slot = slot
    this.nextSlot = (slot + 1) % slots.length
    this.count++
  }

  remove(subscriber: S): void {
    this.slots[subscriber.slot] = undefined
    if (--this.count === 0) this.nextSlot = 0
  }
}

const INITIAL_CAPACITY = 8
const LARGEST_IDLE_CAPACITY = 1024

function emptySlots<T>(count: number): Array<T | undefined> {
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from is many times slower at this
  return new Array<T | undefined>(count).fill(undefined)
}

/** A FIFO ring buffer with O(1) ends. It gives back its memory once a burst has drained. */
export class Deque<T> {
  size = 0
  private slots = emptySlots<T>(INITIAL_CAPACITY)
  private head = 0

  push(item: T): void {
    if (this.size === this.slots.length) this.grow()
    const slots = this.slots
    slots[(this.head + this.size++) & (slots.length - 1)] = item
  }

  /** Takes the oldest item. The deque must not be empty. */
  shift(): T {
    const { slots, head } = this
    const item = slots[head] as T
    slots[head] = undefined
    this.head = (head + 1) & (slots.length - 1)
    if (--this.size === 0 && slots.length > LARGEST_IDLE_CAPACITY) {
      this.slots = emptySlots(INITIAL_CAPACITY)
      this.head = 0
    }
    return item
  }

  /** The item `index` places after the oldest. It must exist. */
  at(index: number): T {
    return this.slots[(this.head + index) & (this.slots.length - 1)] as T
  }

  private grow(): void {
    const slots = emptySlots<T>(this.size * 2)
    for (let index = 0; index < this.size; index++) slots[index] = this.at(index)
    this.slots = slots
    this.head = 0
  }
}

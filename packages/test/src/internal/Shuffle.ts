/** The longest that a task is held back, in rounds of the ready tasks. A bound keeps spin-waits finite. */
const MOST_ROUNDS = 1024

/**
 * Gives each task that becomes ready a place in line. Most are held back a little and a few for very
 * long: an even pick would almost never let one coroutine get many steps ahead of another.
 */
export class Shuffle {
  private arrivals = 0
  private state: number

  constructor(seed: number) {
    this.state = mix(mix(Math.floor(seed / 2 ** 32)) ^ seed)
  }

  /** The place of a task that joins `waiting` others. The lowest runs first. */
  nextPlace(waiting: number): number {
    this.state = (this.state + 0x9e3779b9) | 0
    const chance = Math.max(mix(this.state) / 2 ** 32, 1 / MOST_ROUNDS)
    return this.arrivals++ + (waiting + 2) * (1 / chance - 1)
  }
}

/** Spreads the bits of `value`, so that neighbouring seeds give unrelated orders. */
function mix(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35)
  return (value ^ (value >>> 16)) >>> 0
}

/** A seeded stream of choices, the same on every machine. */
export class Random {
  private state: number

  constructor(seed: number) {
    this.state = scramble(seed)
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0
    return scramble(this.state) / 2 ** 32
  }

  /** From `least` to `most`, both included. */
  int(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1))
  }

  chance(probability: number): boolean {
    return this.fraction() < probability
  }

  pick<const T>(...choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)] as T
  }

  weighted<T>(choices: readonly T[], weightOf: (choice: T) => number): T {
    const weights = choices.map(weightOf)
    let left = this.fraction() * weights.reduce((sum, weight) => sum + weight, 0)
    return choices[weights.findIndex((weight) => (left -= weight) < 0)] as T
  }
}

/** MurmurHash3's finaliser, so that neighbouring seeds give unrelated streams. */
function scramble(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return (bits ^ (bits >>> 16)) >>> 0
}

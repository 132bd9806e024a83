import { hashOf, sameValue } from "./equality.ts"

/** The place of one key. It can still be found if the key is mutated. */
export interface Slot {
  readonly key: unknown
  readonly hash: number
}

/** A map whose keys are compared by `sameValue`. It keeps the order in which values were put. */
export class KeyTable<V> {
  private readonly buckets = new Map<number, Slot[]>()
  private readonly contents = new Map<Slot, V>()

  /** The slot that holds a value for `key`, or else a new one. */
  slotFor(key: unknown): Slot {
    const hash = hashOf(key)
    return this.buckets.get(hash)?.find((slot) => sameValue(slot.key, key)) ?? { key, hash }
  }

  /** Fills an empty slot. */
  put(slot: Slot, value: V): void {
    this.buckets.set(slot.hash, [...(this.buckets.get(slot.hash) ?? []), slot])
    this.contents.set(slot, value)
  }

  /** Empties a slot, and returns what it held. */
  take(slot: Slot): V | undefined {
    const value = this.contents.get(slot)
    if (!this.contents.delete(slot)) return undefined
    const others = (this.buckets.get(slot.hash) ?? []).filter((each) => each !== slot)
    if (others.length === 0) this.buckets.delete(slot.hash)
    else this.buckets.set(slot.hash, others)
    return value
  }

  values(): Iterable<V> {
    return this.contents.values()
  }
}

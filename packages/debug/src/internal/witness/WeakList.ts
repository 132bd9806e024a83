/** How many members may be added before the lists are tidied, at the least. */
const BATCH = 256

/** Objects that are listed for as long as they live and matter. Most last a moment, and never get a `WeakRef`. */
export class WeakList<T extends object> {
  private readonly matters: (member: T) => boolean
  private newest: T[] = []
  private older: Array<WeakRef<T>> = []
  private sweepAt = BATCH

  constructor(matters: (member: T) => boolean) {
    this.matters = matters
  }

  add(member: T): void {
    const count = this.newest.push(member)
    if (count === 1) void Promise.resolve().then(() => this.loosen())
    // Keeping the last spares a second microtask.
    else if (count > BATCH) this.loosen(this.newest.splice(-1))
  }

  members(): T[] {
    const older = this.older.flatMap((reference) => reference.deref() ?? [])
    return [...new Set([...older, ...this.newest])].filter(this.matters)
  }

  private loosen(kept: T[] = []): void {
    for (const member of this.newest) if (this.matters(member)) this.older.push(new WeakRef(member))
    this.newest = kept
    if (this.older.length < this.sweepAt) return
    this.older = this.older.filter((reference) => {
      const member = reference.deref()
      return member !== undefined && this.matters(member)
    })
    this.sweepAt = 2 * this.older.length + BATCH
  }
}

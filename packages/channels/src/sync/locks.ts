import { IllegalStateException, type Resolved, type Suspend } from "@korou/core"
import { type Coroutine, mustRun, running } from "@korou/core/kernel"
import { badArgument, checkFunction } from "@korou/core/utilities"
import type { Mutex } from "./Mutex.ts"
import type { ReadWriteMutex } from "./ReadWriteMutex.ts"
import type { Semaphore } from "./Semaphore.ts"
import { stringOf } from "../support/stringOf.ts"
import { Permits, PermitWait } from "./Permits.ts"

/** `Mutex()`. A claim is an owner, or null. */
export class FairMutex extends Permits<unknown> implements Mutex {
  private owner: unknown = null
  private holder: Coroutine | undefined = undefined

  get isLocked(): boolean {
    return this.free === 0
  }

  tryLock(owner: unknown = null): boolean {
    return this.tryTake(owner, running.frame)
  }

  lock(owner: unknown = null): Suspend<void> {
    return mustRun("lock", new PermitWait("lock", this, owner))
  }

  unlock(owner: unknown = null): void {
    this.giveBack(owner)
  }

  holdsLock(owner: unknown): boolean {
    if (owner === null || owner === undefined) {
      throw badArgument("holdsLock", "owner", "the token that was passed to lock (or use isLocked)", owner)
    }
    return Object.is(this.owner, owner)
  }

  withLock<R>(first: unknown, second?: () => R): Suspend<Resolved<R>> {
    const action = second ?? (first as () => R)
    checkFunction("withLock", "action", action)
    return mustRun(
      "withLock",
      this.holding("withLock", second === undefined ? null : (first ?? null), action),
    )
  }

  override tryTake(owner: unknown, frame: Coroutine | undefined): boolean {
    if (owner === null || !Object.is(this.owner, owner)) return super.tryTake(owner, frame)
    throw new IllegalStateException(`This mutex is already locked by the specified owner: ${stringOf(owner)}`)
  }

  giveBack(owner: unknown): void {
    if (!this.isLocked) throw new IllegalStateException("This mutex is not locked")
    if (owner !== null && !Object.is(this.owner, owner)) {
      throw new IllegalStateException(
        `This mutex is locked by ${stringOf(this.owner)}, but ${stringOf(owner)} is expected`,
      )
    }
    this.owner = null
    this.holder = undefined
    this.restore(owner)
  }

  /** As in Kotlin, it does not matter who has become the owner in the meantime. */
  override giveBackUnused(): void {
    this.giveBack(null)
  }

  override toString(): string {
    return `mutex#${this.id}(isLocked=${this.isLocked})`
  }

  protected describeClaim(): string {
    return `to lock mutex#${this.id}`
  }

  protected override holdingFrames(): Coroutine[] {
    return this.holder === undefined ? [] : [this.holder]
  }

  protected override grant(owner: unknown, frame: Coroutine | undefined): void {
    this.free = 0
    this.owner = owner
    this.holder = frame
  }
}

/** `Semaphore()`. */
export class FairSemaphore extends Permits<void> implements Semaphore {
  private readonly permits: number

  constructor(permits: number, acquired: number) {
    super(permits - acquired)
    this.permits = permits
  }

  get availablePermits(): number {
    return this.free
  }

  tryAcquire(): boolean {
    return this.tryTake(undefined, undefined)
  }

  acquire(): Suspend<void> {
    return mustRun("acquire", new PermitWait("acquire", this, undefined))
  }

  release(): void {
    this.giveBack()
  }

  withPermit<R>(action: () => R): Suspend<Resolved<R>> {
    checkFunction("withPermit", "action", action)
    return mustRun("withPermit", this.holding("withPermit", undefined, action))
  }

  giveBack(): void {
    if (this.free === this.permits) {
      throw new IllegalStateException(`The number of released permits cannot be greater than ${this.permits}`)
    }
    this.restore()
  }

  override toString(): string {
    return `semaphore#${this.id}(availablePermits=${this.free} of ${this.permits})`
  }

  protected describeClaim(): string {
    return `for a permit of semaphore#${this.id}`
  }
}

type Side = "reading" | "writing"

/** More readers than fit in memory, and still a small integer to V8. */
const ALL_PERMITS = 2 ** 30 - 1

/** `ReadWriteMutex()`: a reader takes one permit, and a writer takes them all. */
export class FairReadWriteMutex extends Permits<Side> implements ReadWriteMutex {
  private writer: Coroutine | undefined = undefined

  constructor() {
    super(ALL_PERMITS)
  }

  get isWriteLocked(): boolean {
    return this.free === 0
  }

  get readers(): number {
    return this.isWriteLocked ? 0 : ALL_PERMITS - this.free
  }

  readLock(): Suspend<void> {
    return mustRun("readLock", new PermitWait<Side>("readLock", this, "reading"))
  }

  tryReadLock(): boolean {
    return this.tryTake("reading", running.frame)
  }

  readUnlock(): void {
    this.giveBack("reading")
  }

  withReadLock<R>(action: () => R): Suspend<Resolved<R>> {
    checkFunction("withReadLock", "action", action)
    return mustRun("withReadLock", this.holding("withReadLock", "reading", action))
  }

  writeLock(): Suspend<void> {
    return mustRun("writeLock", new PermitWait<Side>("writeLock", this, "writing"))
  }

  tryWriteLock(): boolean {
    return this.tryTake("writing", running.frame)
  }

  writeUnlock(): void {
    this.giveBack("writing")
  }

  withWriteLock<R>(action: () => R): Suspend<Resolved<R>> {
    checkFunction("withWriteLock", "action", action)
    return mustRun("withWriteLock", this.holding("withWriteLock", "writing", action))
  }

  giveBack(side: Side): void {
    const isHeld = side === "writing" ? this.isWriteLocked : this.readers > 0
    if (!isHeld) throw new IllegalStateException(`This mutex is not locked for ${side}`)
    this.writer = undefined
    this.restore(side)
  }

  override toString(): string {
    return `mutex#${this.id}(readers=${this.readers}, isWriteLocked=${this.isWriteLocked})`
  }

  protected describeClaim(side: Side): string {
    return `to lock mutex#${this.id} for ${side}`
  }

  protected override holdingFrames(): Coroutine[] {
    return this.writer === undefined ? super.holdingFrames() : [this.writer]
  }

  protected override costOf(side: Side): number {
    return side === "writing" ? ALL_PERMITS : 1
  }

  protected override grant(side: Side, frame: Coroutine | undefined): void {
    super.grant(side, frame)
    if (side === "writing") this.writer = frame
  }
}

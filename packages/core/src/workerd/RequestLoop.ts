import { EventLoop } from "../dispatch/eventLoop.ts"
import { type HostTimer, now, startHostTimer, stopHostTimer } from "../support/host.ts"
import { waitUntil } from "./modules.ts"

/** Where Cloudflare runs workerd, the clock stands still while code runs, so a slice is also counted: about 2,000 tasks. */
const BATCHES_PER_SLICE = 64
/** workerd ends a request that has no timer and no I/O, even if another request is about to resume it. */
const BEAT_MILLIS = 1000
/** Nothing tells a request that workerd has dropped it. The others see that it has missed this many beats. */
const MOST_MISSED_BEATS = 5

/** An unfinished coroutine, as its loop sees it. */
export interface Tenant {
  /** Whether the request has to go on for its sake. */
  readonly needsRequest: boolean
  /** Called in another request, once workerd has dropped this one. */
  evict(loop: RequestLoop): void
}

/** The loop of a module's top level, where workerd allows no timer. The first request takes over those that are set. */
class StartupLoop extends EventLoop {
  protected override awaitHostTurn(): void {}
  protected override setAlarm(): void {}

  protected override isSliceOver(): boolean {
    return false
  }
}

const startupLoop = new StartupLoop()
const heldLoops = new Set<RequestLoop>()
/** It counts at most one beat at a time, so a long computation that makes every timer late is no missed beat. */
const pulse = { count: 0, time: 0 }
let latest: RequestLoop | undefined

/** The loop of the running request. It may make a second one for a request, which costs only the order between the two. */
export function currentLoop(): EventLoop {
  if (latest?.isHere === true) return latest
  let socket: Socket
  try {
    socket = new WebSocketPair()[0]
  } catch {
    return startupLoop
  }
  return (latest = new RequestLoop(socket))
}

interface Socket {
  readonly readyState: number
}

declare const WebSocketPair: new () => { readonly 0: Socket }

/** The event loop of one request or Durable Object. Its tasks and timers run there, whoever wakes it. */
export class RequestLoop extends EventLoop {
  private readonly socket: Socket
  private readonly tenants = new Set<Tenant>()
  /** Settles the promise that `waitUntil` has. */
  private release: (() => void) | undefined = undefined
  /** Settles a promise that was made in this request, which is where workerd runs its reaction. */
  private ring: (() => void) | undefined = undefined
  /** Another request has woken it. */
  private isDrainDue = false
  private beatTimer: HostTimer | undefined = undefined
  private lastBeat = 0
  private lastDrain = 0
  private batches = 0

  constructor(socket: Socket) {
    super()
    this.socket = socket
    this.takeOver(startupLoop, 0)
  }

  /** workerd gives a request no identity, but refuses its I/O objects to every other. The socket is never connected. */
  get isHere(): boolean {
    try {
      return this.socket.readyState >= 0
    } catch {
      return false
    }
  }

  /** Whether the request is being kept alive, so that another can send it a task. */
  get isHeld(): boolean {
    return this.release !== undefined
  }

  /** The loop must be here or held. */
  admit(tenant: Tenant): void {
    this.tenants.add(tenant)
    this.keepAlive()
  }

  dismiss(tenant: Tenant): void {
    if (this.tenants.delete(tenant)) this.wake()
  }

  override hold(change: 1 | -1): void {
    this.holds += change
    this.wake()
  }

  override drain(): void {
    this.lastDrain = now()
    // oxlint-disable-next-line typescript/no-this-alias -- the code that runs next most likely asks for this loop
    latest = this
    super.drain()
  }

  protected override drainSoon(): void {
    this.isDrainDue = !this.isHere
    if (this.isDrainDue) return this.ring?.()
    this.keepAlive()
    super.drainSoon()
  }

  /** A timer of no length would not move the clock. */
  protected override awaitHostTurn(action: () => void): void {
    this.batches = 0
    startHostTimer(action, 1)
  }

  protected override isSliceOver(time: number): boolean {
    return ++this.batches > BATCHES_PER_SLICE || super.isSliceOver(time)
  }

  protected override setAlarm(): void {
    super.setAlarm()
    if (this.isNeeded()) return
    if (this.beatTimer !== undefined) stopHostTimer(this.beatTimer)
    this.beatTimer = undefined
    this.letGo()
  }

  get isSilent(): boolean {
    return pulse.count - this.lastBeat > MOST_MISSED_BEATS
  }

  private isNeeded(): boolean {
    for (const tenant of this.tenants) {
      if (tenant.needsRequest) return true
      this.tenants.delete(tenant)
    }
    return this.holds > 0 || this.timers.size > 0
  }

  private keepAlive(): void {
    if (this.isHeld) return
    waitUntil(new Promise((resolve) => (this.release = resolve)))
    heldLoops.add(this)
    if (this.ring === undefined) this.listen()
    if (this.beatTimer === undefined) this.beat()
  }

  private letGo(): void {
    heldLoops.delete(this)
    this.release?.()
    this.release = undefined
  }

  private listen(): void {
    void new Promise<void>((resolve) => (this.ring = resolve)).then(() => this.answer())
  }

  /** Before the compatibility date 2024-10-14, a reaction runs in the request that rang. The next beat then answers. */
  private answer(): void {
    this.ring = undefined
    if (!this.isHere) return
    this.listen()
    if (this.isDrainDue) this.drainSoon()
  }

  private beat(): void {
    const time = now()
    if (time - pulse.time >= BEAT_MILLIS) {
      pulse.count++
      pulse.time = time
      for (const loop of heldLoops)
        if (loop !== this && loop.isSilent) this.enqueue({ run: () => this.rescue(loop) })
    }
    this.lastBeat = pulse.count
    this.beatTimer = startHostTimer(() => {
      this.beat()
      if (this.ring === undefined) this.answer()
      this.wake()
    }, BEAT_MILLIS)
  }

  /** Its coroutines may hold a lock, or wait where others will hand them something. They are cancelled, and clean up here. */
  private rescue(dropped: RequestLoop): void {
    const tenants = [...dropped.tenants]
    dropped.tenants.clear()
    dropped.letGo()
    for (const tenant of tenants) this.enqueue({ run: () => tenant.evict(dropped) })
    this.takeOver(dropped, dropped.lastDrain)
  }

  /** `since` is the last time at which `other` can have set a timer. */
  private takeOver({ ready, timers }: EventLoop, since: number): void {
    while (ready.size > 0) this.enqueue(ready.shift())
    for (let timer = timers.peek(); timer !== undefined; timer = timers.peek()) {
      timer.owner?.drop(timer)
      this.schedule(timer, Math.max(0, timer.deadline - since), false)
    }
  }
}

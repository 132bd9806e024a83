import type { Runnable } from "../dispatch/CoroutineDispatcher.ts"
import type { EventLoop } from "../dispatch/eventLoop.ts"
import type { Timer } from "../dispatch/TimerQueue.ts"
import { Deque } from "../support/Deque.ts"
import { type HostTimer, now, startHostTimer, stopHostTimer } from "../support/host.ts"
import { waitUntil } from "./modules.ts"
import { RequestTimers } from "./RequestTimers.ts"
import { runGuarded, startupLoop, startupTimers } from "./startupLoop.ts"
import { recoverFromTermination } from "./termination.ts"

const SLICE_MILLIS = 3
/** Where Cloudflare runs workerd, the clock stands still while code runs, so a slice is also counted. */
const TASKS_PER_SLICE = 512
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

interface Socket {
  readonly readyState: number
}

declare const WebSocketPair: new () => { readonly 0: Socket }

/** The loops whose requests are being kept alive, each with the count of `pulse` at which it last ran. */
const heldLoops = new Map<RequestLoop, number>()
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

/** The event loop of one request or Durable Object. Its tasks and timers run there, whoever wakes it. */
export class RequestLoop implements EventLoop {
  private readonly socket: Socket
  private readonly ready = new Deque<Runnable>()
  private readonly timers = new RequestTimers(this)
  private readonly tenants = new Set<Tenant>()
  private holds = 0
  /** A drain is running, or is among this request's microtasks. */
  private awake = false
  private tasksLeft = TASKS_PER_SLICE
  private lastDrain = 0
  /** Settles the promise that `waitUntil` has. */
  private release: (() => void) | undefined = undefined
  /** Settles a promise that was made in this request, which is where workerd runs its reaction. */
  private ring: (() => void) | undefined = undefined
  private beat: HostTimer | undefined = undefined

  constructor(socket: Socket) {
    this.socket = socket
    if (startupTimers.size === 0) return
    this.timers.takeOver(startupTimers, 0)
    this.wake()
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

  get hasPendingWork(): boolean {
    return this.ready.size > 0 || !this.timers.isEmpty
  }

  enqueue(task: Runnable): void {
    this.ready.push(task)
    this.wake()
  }

  schedule(timer: Timer, millis: number): void {
    this.timers.add(timer, millis)
    this.wake()
  }

  hold(change: 1 | -1): void {
    this.holds += change
    this.wake()
  }

  /** The loop must be here or held. */
  admit(tenant: Tenant): void {
    this.tenants.add(tenant)
    this.wake()
  }

  dismiss(tenant: Tenant): void {
    if (this.tenants.delete(tenant)) this.wake()
  }

  wake(): void {
    if (this.awake) return
    if (!this.isHere) return this.ring?.()
    this.awake = true
    this.keepAlive()
    void Promise.resolve().then(() => this.drain())
  }

  private drain(): void {
    // oxlint-disable-next-line typescript/no-this-alias -- the code that runs next most likely asks for this loop
    latest = this
    recoverFromTermination(currentLoop)
    const sliceEnd = now() + SLICE_MILLIS
    this.rescueSilentLoops()
    while (this.ready.size > 0 && this.tasksLeft > 0) {
      runGuarded(this.ready.shift())
      this.tasksLeft = now() < sliceEnd ? this.tasksLeft - 1 : 0
    }
    this.awake = false
    this.lastDrain = now()
    this.timers.sweep()
    this.setBeat()
  }

  /** Set anew by each drain, because only a timer from inside a Durable Object's transaction fires during it. */
  private setBeat(): void {
    if (this.beat !== undefined) stopHostTimer(this.beat)
    this.beat = undefined
    if (!this.isNeeded()) return this.letGo()
    const goOn = (): void => {
      this.tasksLeft = TASKS_PER_SLICE
      this.wake()
    }
    // The turn between two slices is not put off by later drains. A timer of no length would not move the clock.
    if (this.ready.size > 0) startHostTimer(goOn, 1)
    else this.beat = startHostTimer(goOn, BEAT_MILLIS)
  }

  private isNeeded(): boolean {
    for (const tenant of this.tenants) {
      if (tenant.needsRequest) return true
      this.tenants.delete(tenant)
    }
    return this.holds > 0 || this.hasPendingWork
  }

  private keepAlive(): void {
    heldLoops.set(this, pulse.count)
    if (!this.isHeld) waitUntil(new Promise((resolve) => (this.release = resolve)))
    if (this.ring === undefined) this.listen()
  }

  private letGo(): void {
    heldLoops.delete(this)
    this.release?.()
    this.release = undefined
  }

  /** Before the compatibility date 2024-10-14, a reaction runs in the request that rang. The next beat then answers. */
  private listen(): void {
    void new Promise<void>((resolve) => (this.ring = resolve)).then(() => {
      this.ring = undefined
      this.wake()
    })
  }

  private rescueSilentLoops(): void {
    const time = now()
    if (time - pulse.time < BEAT_MILLIS) return
    pulse.count++
    pulse.time = time
    for (const [loop, lastBeat] of heldLoops)
      if (pulse.count - lastBeat > MOST_MISSED_BEATS) this.rescue(loop)
  }

  /** Its coroutines may hold a lock, or wait where others will hand them something. They are cancelled, and clean up here. */
  private rescue(dropped: RequestLoop): void {
    dropped.ring = undefined
    dropped.letGo()
    for (const tenant of dropped.tenants) this.enqueue({ run: () => tenant.evict(dropped) })
    dropped.tenants.clear()
    while (dropped.ready.size > 0) this.enqueue(dropped.ready.shift())
    dropped.timers.handOver(this.timers, dropped.lastDrain)
  }
}

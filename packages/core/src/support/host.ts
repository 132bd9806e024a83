import { builtIn, genuine, isServerRuntime, isWorkerd } from "./hostGlobals.ts"

export { hostProcess } from "./hostGlobals.ts"

/** A pending host timer. Only Node's can be told not to keep the process alive. */
export interface HostTimer {
  ref?(): unknown
  unref?(): unknown
  stop?(): void
}

// Taken at once and kept, so that fake timers never move or stall Korou. One that a fake hides is sought again at each use.
let setTimer = genuine("setTimeout")
let clearTimer = genuine("clearTimeout")
let setTurn = findTurn()
let lastResort = (action: () => void, millis: number): HostTimer => setTimeout(action, millis)
// Node builds its `performance` on first use, which an import should not pay for. workerd runs the
// pending microtasks outside their request when it loads a module, so there it must not wait for one.
let readClock = isServerRuntime && !isWorkerd ? undefined : findClock()

/** Monotonic real time in milliseconds. */
export function now(): number {
  return (readClock ??= findClock())()
}

function findClock(): () => number {
  const clock = (builtIn("node:perf_hooks")?.performance ?? genuine("performance")) as typeof performance
  // A spy on `performance.now` only shadows the prototype's method.
  return ((Object.getPrototypeOf(clock) as Partial<typeof clock>).now ?? clock.now).bind(clock)
}

/** Runs `action` after `millis` of real time, or sooner if that is more than a host timer can hold. */
export function startHostTimer(action: () => void, millis: number): HostTimer {
  millis = Math.min(millis, 2 ** 31 - 1)
  setTimer ??= genuine("setTimeout")
  clearTimer ??= genuine("clearTimeout")
  if (setTimer !== undefined && clearTimer !== undefined) return setTimer(action, millis)
  return lastResort(action, millis)
}

/** Cancels a timer made by `startHostTimer`. */
export function stopHostTimer(timer: HostTimer): void {
  if (timer.stop !== undefined) timer.stop()
  else (clearTimer ?? clearTimeout)(timer as ReturnType<typeof setTimeout>)
}

/** Runs `action` once the host has had a turn to serve its timers, sockets and input, and to paint. */
export function afterHostTurn(action: () => void): void {
  setTurn ??= findTurn()
  if (setTurn !== undefined) setTurn(action)
  else if (hasPagePorts()) postTurn(action)
  else startHostTimer(action, 0)
}

/** React Native's is a microtask, and that of Next's Edge runtime throws. */
function findTurn(): typeof setImmediate | undefined {
  return isServerRuntime ? genuine("setImmediate") : undefined
}

/** Only pages and their workers have `onmessage`. Elsewhere a port keeps the process alive, starves timers, or throws. */
function hasPagePorts(): boolean {
  return !isServerRuntime && "onmessage" in globalThis && typeof MessageChannel === "function"
}

const turns: Array<() => void> = []
let turnChannel: InstanceType<typeof MessageChannel> | undefined

/** A browser delays a nested `setTimeout` by 4 ms, and by a second in a hidden tab, but never a message. */
function postTurn(action: () => void): void {
  if (turnChannel === undefined) {
    turnChannel = new MessageChannel()
    turnChannel.port1.addEventListener("message", () => turns.shift()?.())
    turnChannel.port1.start()
  }
  turns.push(action)
  turnChannel.port2.postMessage(0)
}

/** From now on, timers are real even while every `setTimeout` is fake. */
export function allowAtomicTimers(): void {
  lastResort = (action, millis) => new AtomicTimer(action, millis)
}

/** A real timer for while `node:test` has replaced every `setTimeout`, and keeps the original to itself. */
class AtomicTimer implements HostTimer {
  private readonly cell = new Int32Array(new SharedArrayBuffer(4))
  /** An atomic wait does not keep the process alive, but an open port does. */
  private readonly port: HostTimer & { close(): void } = new MessageChannel().port1
  private isStopped = false

  constructor(action: () => void, millis: number) {
    this.ref()
    void Promise.resolve(Atomics.waitAsync(this.cell, 0, 0, Math.max(1, millis)).value).then(() => {
      if (this.isStopped) return
      this.stop()
      action()
    })
  }

  ref(): void {
    this.port.ref?.()
  }

  unref(): void {
    this.port.unref?.()
  }

  stop(): void {
    this.isStopped = true
    this.port.close()
    Atomics.notify(this.cell, 0)
  }
}

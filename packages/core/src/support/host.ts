/** A snapshot of every `AsyncLocalStorage`, which code can be run in later. */
export interface AsyncScope {
  runInAsyncScope<A, T>(action: (argument: A) => T, receiver: undefined, argument: A): T
}

interface HostProcess {
  getBuiltinModule?(name: "node:async_hooks"): { AsyncResource: new (type: string) => AsyncScope } | undefined
  on?(event: "beforeExit", listener: () => void): unknown
}

/** Node's `process`, reached without an import so that Korou also loads in a browser. */
export const hostProcess: HostProcess | undefined = (globalThis as { process?: HostProcess }).process

const AsyncResource = hostProcess?.getBuiltinModule?.("node:async_hooks")?.AsyncResource

const noAsyncScope: AsyncScope = { runInAsyncScope: (action, _receiver, argument) => action(argument) }

/** Takes a snapshot of the current async context. */
export function captureAsyncScope(): AsyncScope {
  return AsyncResource === undefined ? noAsyncScope : new AsyncResource("korou")
}

// Taken once, so that a test runner's fake timers cannot stall the dispatcher.
const { setTimeout, clearTimeout, setImmediate, performance } = globalThis

/** A pending host timer. Only Node's can be told not to keep the process alive. */
export interface HostTimer {
  ref?(): unknown
  unref?(): unknown
}

/** Monotonic real time in milliseconds. */
export function now(): number {
  return performance.now()
}

/** Runs `action` after `millis` of real time, or sooner if that is more than a host timer can hold. */
export function startHostTimer(action: () => void, millis: number): HostTimer {
  return setTimeout(action, Math.min(millis, 2 ** 31 - 1))
}

/** Cancels a timer made by `startHostTimer`. */
export function stopHostTimer(timer: HostTimer): void {
  clearTimeout(timer as ReturnType<typeof setTimeout>)
}

/** Runs `action` once the host has had a turn to serve its timers and sockets. */
export const afterHostTurn: (action: () => void) => void =
  typeof setImmediate === "function"
    ? (action) => void setImmediate(action)
    : (action) => void setTimeout(action, 0)

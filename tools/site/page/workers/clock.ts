// The worker's clock and timers, adjusted before Korou takes them.

// A browser's clock is coarse. It must move at each reading, or the trace would lose the order of quick steps.
const coarseNow = performance.now.bind(performance)
let latest = 0
Performance.prototype.now = () => (latest = Math.max(coarseNow(), latest + 1e-6))

// Node ends a program when nothing is left to wait for. To do the same, the runner counts timers.
const pending = new Set<number | undefined>()
const real = {
  setTimeout: self.setTimeout.bind(self),
  setInterval: self.setInterval.bind(self),
  clear: self.clearTimeout.bind(self),
}

type Action = (...values: unknown[]) => void

function clear(id?: number): void {
  pending.delete(id)
  real.clear(id)
}

Object.assign(self, {
  setTimeout(action: Action, millis?: number, ...values: unknown[]): number {
    const id = real.setTimeout(() => {
      pending.delete(id)
      action(...values)
    }, millis)
    pending.add(id)
    return id
  },
  setInterval(action: Action, millis?: number, ...values: unknown[]): number {
    const id = real.setInterval(action, millis, ...values)
    pending.add(id)
    return id
  },
  clearTimeout: clear,
  clearInterval: clear,
})

/** Whether the program has a timer that is yet to fire. */
export const hasTimers = (): boolean => pending.size > 0

/** Waits without counting as a timer of the program's. */
export const pause = (millis: number): Promise<void> =>
  new Promise((resolve) => real.setTimeout(resolve, millis))

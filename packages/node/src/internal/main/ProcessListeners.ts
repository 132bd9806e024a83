import { errorMonitor, type EventEmitter } from "node:events"

type Listener = (argument: unknown) => void

/** Those of every `runMain`, which are not the program's own. */
const fallbacks = new WeakSet<object>()

/** Listeners on the process and its streams, to be removed together. */
export class ProcessListeners {
  private removals: Array<() => void> | undefined = []

  add(event: string, listener: Listener): void {
    this.addTo(process, event, listener)
  }

  /** Listens in place of Node's default of dying, and so not while the program listens for `event` itself. */
  addFallback(event: string, listener: Listener): void {
    const emitter: EventEmitter = process
    const fallback: Listener = (argument) => {
      if (emitter.listeners(event).every((each) => fallbacks.has(each))) return listener(argument)
      // Out of sight meanwhile, because some libraries also end the process only if they listen alone.
      emitter.off(event, fallback)
      process.nextTick(() => this.removals && emitter.prependListener(event, fallback))
    }
    fallbacks.add(fallback)
    this.addTo(process, event, fallback)
  }

  /** Sees the errors of `stream` without handling them. */
  addMonitor(stream: EventEmitter, listener: Listener): void {
    this.addTo(stream, errorMonitor, listener)
  }

  removeAll(): void {
    for (const remove of this.removals ?? []) remove()
    this.removals = undefined
  }

  private addTo(emitter: EventEmitter, event: string | symbol, listener: Listener): void {
    emitter.prependListener(event, listener)
    this.removals?.push(() => emitter.off(event, listener))
  }
}

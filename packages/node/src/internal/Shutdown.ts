import { CancellationException, TimeoutCancellationException } from "@korou/core"
import { jobCancellation, type JobNode, now, startHostTimer } from "@korou/core/internal"
import { formatDump } from "@korou/debug"

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const
type StopSignal = keyof typeof EXIT_CODES

/** Under `npm start`, one Ctrl-C arrives twice: from the terminal, and forwarded by npm. */
const ECHO_MILLIS = 100

/** Turns the process's signals into cancellation of `root`, and how `root` ended into an exit code. */
export class Shutdown {
  private readonly root: JobNode
  private readonly graceMillis: number
  private first: { readonly signal: StopSignal; readonly time: number } | undefined = undefined
  private failed = false
  private readonly listeners = Object.entries({
    SIGINT: () => this.onSignal("SIGINT"),
    SIGTERM: () => this.onSignal("SIGTERM"),
    SIGUSR2: () => printDump(),
  })

  constructor(root: JobNode, graceMillis: number) {
    this.root = root
    this.graceMillis = graceMillis
    for (const [signal, listener] of this.listeners) process.on(signal, listener)
  }

  /** Prints what the program threw, unless that is the cancellation that a signal asked for. */
  record(thrown: unknown): void {
    const isCancellation =
      thrown instanceof CancellationException && !(thrown instanceof TimeoutCancellationException)
    if (isCancellation && this.first !== undefined) return
    this.failed = true
    if (thrown instanceof Error) console.error(thrown)
    else console.error("runMain failed with %O", thrown)
  }

  /** Exits after a failure or a signal. Otherwise it gives the signals back and returns. */
  async conclude(): Promise<void> {
    const code = this.failed ? 1 : this.first && EXIT_CODES[this.first.signal]
    if (code !== undefined) {
      // Writes to a pipe are queued, and exiting would drop them.
      await Promise.all([flush(process.stdout), flush(process.stderr)])
      process.exit(code)
    }
    for (const [signal, listener] of this.listeners) process.off(signal, listener)
  }

  private onSignal(signal: StopSignal): void {
    if (this.first !== undefined) {
      if (!isEcho(this.first.signal, signal, now() - this.first.time)) process.exit(EXIT_CODES[signal])
      return
    }
    this.first = { signal, time: now() }
    if (this.graceMillis !== Infinity) startHostTimer(() => this.giveUp(signal), this.graceMillis)
    this.root.cancel(jobCancellation(`The process received ${signal}`))
  }

  private giveUp(signal: StopSignal): void {
    console.error(`Cleanup did not finish within the grace period of ${this.graceMillis} ms.`)
    printDump()
    process.exit(EXIT_CODES[signal])
  }
}

function printDump(): void {
  process.stderr.write(`${formatDump()}\n`)
}

function isEcho(first: StopSignal, second: StopSignal, millisApart: number): boolean {
  const inTerminal = process.stdout.isTTY || process.stderr.isTTY
  return inTerminal && first === "SIGINT" && second === "SIGINT" && millisApart < ECHO_MILLIS
}

function flush(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  if (!stream.writable || stream.writableLength === 0) return undefined
  return new Promise((resolve) => stream.on("error", resolve).write("", resolve))
}

import { constants } from "node:os"
import { asCancellation, isPlainCancellation, jobCancellation, type JobNode } from "@korou/core/kernel"
import { isError, now, startHostTimer } from "@korou/core/utilities"
import { formatDump } from "@korou/debug"
import { ProcessListeners } from "./ProcessListeners.ts"

/** `MainOptions`, checked and with the defaults filled in. */
export interface ShutdownSettings {
  readonly graceMillis: number
  readonly dumpSignal: NodeJS.Signals | null
}

/** What a shell shows for a process that SIGPIPE has killed. */
const CLOSED_OUTPUT_CODE = 141

/** Under `npm start`, one Ctrl-C arrives twice: from the terminal, and forwarded by npm. */
const ECHO_MILLIS = 100

/** Turns whatever would end the process into cancellation of `root`, and how `root` ended into an exit code. */
export class Shutdown {
  private readonly root: JobNode
  private readonly graceMillis: number
  private readonly listeners = new ProcessListeners()
  /** The errors with which stdout and stderr have said that their reader has left. */
  private readonly closedOutput = new WeakSet<object>()
  /** The exit code that goes with the first reason to stop. */
  private stopCode: number | undefined = undefined
  private firstSignal: { readonly signal: NodeJS.Signals; readonly time: number } | undefined = undefined
  private failed = false

  constructor(root: JobNode, { graceMillis, dumpSignal }: ShutdownSettings) {
    this.root = root
    this.graceMillis = graceMillis
    const { listeners } = this
    for (const signal of ["SIGINT", "SIGTERM"] as const) listeners.add(signal, () => this.onSignal(signal))
    // A closing terminal sends SIGHUP twice, so these never force the exit.
    for (const signal of ["SIGHUP", "SIGUSR2"] as const)
      if (signal !== dumpSignal) listeners.addFallback(signal, () => this.stopFor(signal))
    if (dumpSignal !== null) listeners.add(dumpSignal, () => printDump(explainDump(dumpSignal)))
    // Node also sends an unhandled rejection here, unless a flag or a listener says otherwise.
    listeners.addFallback("uncaughtException", (thrown) => this.onUncaught(thrown))
    for (const stream of [process.stdout, process.stderr])
      listeners.addMonitor(stream, (error) => this.onOutputError(stream, error as NodeJS.ErrnoException))
  }

  /** Prints what the program threw, unless it only says that the program was told to stop. */
  record(thrown: unknown): void {
    if (this.isClosedOutput(thrown)) return this.stopForClosedOutput()
    if (isPlainCancellation(thrown) && this.stopCode !== undefined) return
    this.printFailure(thrown)
  }

  /** Exits after a failure or a stop. Otherwise it gives the process's events back and returns. */
  async conclude(): Promise<void> {
    if (this.exitCode === undefined) return this.listeners.removeAll()
    // Writes to a pipe are queued, and exiting would drop them.
    await Promise.all([flush(process.stdout), flush(process.stderr)])
    process.exit(this.exitCode)
  }

  private get exitCode(): number | undefined {
    return this.failed ? 1 : this.stopCode
  }

  private onSignal(signal: NodeJS.Signals): void {
    const first = this.firstSignal
    if (first !== undefined && !isEcho(first.signal, signal, now() - first.time))
      process.exit(exitCodeOf(signal))
    this.firstSignal ??= { signal, time: now() }
    this.stopFor(signal)
  }

  private onUncaught(thrown: unknown): void {
    if (this.isClosedOutput(thrown)) return this.stopForClosedOutput()
    this.printFailure(thrown)
    this.stop(1, asCancellation(thrown, "The process had an uncaught exception"))
  }

  private onOutputError(stream: NodeJS.WriteStream, error: NodeJS.ErrnoException): void {
    const hasHungUp = error.code === "EIO" && stream.isTTY
    if (error.code !== "EPIPE" && error.code !== "ECONNRESET" && !hasHungUp) return
    this.closedOutput.add(error)
    // `console` may swallow the error with a listener for that once. One that stays is the program's own.
    const isHandled = stream.rawListeners("error").some((listener) => !("listener" in listener))
    if (stream === process.stdout && !isHandled) this.stopForClosedOutput()
  }

  private isClosedOutput(thrown: unknown): boolean {
    const seen = new Set<unknown>()
    for (let error = thrown; isError(error) && !seen.has(error); error = error.cause) {
      if (this.closedOutput.has(error)) return true
      seen.add(error)
    }
    return false
  }

  private stopForClosedOutput(): void {
    this.stop(CLOSED_OUTPUT_CODE, jobCancellation("The reader of the process's output has left"))
  }

  private stopFor(signal: NodeJS.Signals): void {
    this.stop(exitCodeOf(signal), jobCancellation(`The process received ${signal}`))
  }

  private stop(code: number, cancellation: Error): void {
    if (this.stopCode !== undefined) return
    this.stopCode = code
    if (this.graceMillis !== Infinity) startHostTimer(() => this.giveUp(), this.graceMillis)
    this.root.cancelWith(cancellation)
  }

  private giveUp(): void {
    console.error(`Cleanup did not finish within the grace period of ${this.graceMillis} ms.`)
    printDump()
    process.exit(this.exitCode)
  }

  private printFailure(thrown: unknown): void {
    this.failed = true
    if (isError(thrown)) console.error(thrown)
    else console.error("runMain failed with %O", thrown)
  }
}

function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal]
}

function printDump(note = ""): void {
  console.error("%s", `${formatDump()}${note}`)
}

function explainDump(signal: NodeJS.Signals): string {
  const note = `\n${signal} asked for this dump, and the program goes on.`
  if (signal !== "SIGUSR2") return note
  return `${note} If it was meant to restart the program, as nodemon's is, run \`nodemon --signal SIGTERM\`, or give runMain { dumpSignal: null } or another signal.`
}

function isEcho(first: NodeJS.Signals, second: NodeJS.Signals, millisApart: number): boolean {
  const inTerminal = process.stdout.isTTY || process.stderr.isTTY
  return inTerminal && first === "SIGINT" && second === "SIGINT" && millisApart < ECHO_MILLIS
}

function flush(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  if (!stream.writable || stream.writableLength === 0) return undefined
  return new Promise((resolve) => stream.on("error", resolve).write("", resolve))
}

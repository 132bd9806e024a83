import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  type ResourceLimits,
  Worker,
} from "node:worker_threads"
import { isError } from "@korou/core/utilities"
import { checkWhole, unpackThrow } from "@korou/remote"
import { WorkerDiedException } from "../../WorkerDiedException.ts"
import { bootstrap } from "./bootstrap.ts"
import { type Control, CONTROLS_SENT, OFFER_OPEN, type Report, type ThreadData } from "./protocol.ts"
import type { RemoteTask } from "./RemoteTask.ts"
import { transferListOf } from "./transferList.ts"
import { without } from "./without.ts"

/** What every thread of a pool is made from. */
export interface ThreadSettings {
  readonly module: string
  readonly resourceLimits: ResourceLimits | undefined
}

/** What a thread tells its scheduler. */
export interface ThreadOwner {
  /** It became ready, or one of its tasks ended. */
  threadChanged(): void
  threadEnded(thread: Thread, failure: unknown): void
}

/** The pool's side of one worker thread. */
export class Thread {
  /** The tasks that it runs, and the one on offer. */
  tasks: Map<number, RemoteTask> = new Map()
  state: "starting" | "ready" | "offered" | "ending" = "starting"
  /** Whether it has ever started a task. */
  hasWorked = false
  private offered: RemoteTask | undefined = undefined
  private failure: unknown = undefined
  private readonly owner: ThreadOwner
  private readonly worker: Worker
  private readonly port: MessagePort
  private readonly controlPort: MessagePort
  private readonly shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT))

  constructor({ module, resourceLimits }: ThreadSettings, owner: ThreadOwner) {
    const script = bootstrap()
    const tasks = new MessageChannel()
    const controls = new MessageChannel()
    const workerData: ThreadData = {
      module,
      port: tasks.port2,
      controlPort: controls.port2,
      shared: this.shared,
    }
    this.owner = owner
    this.port = tasks.port1
    this.controlPort = controls.port1
    this.worker = new Worker(script, {
      workerData,
      transferList: [tasks.port2, controls.port2],
      resourceLimits,
    })
    this.worker.on("error", (error) => this.fail("had an uncaught error", error))
    this.worker.on("exit", (code) => this.onExit(code))
    this.port.on("messageerror", (error) => this.fail("sent a message that could not be read", error))
    this.port.on("message", (report: Report) => this.onReport(report)).unref()
  }

  get hasAwaitedTask(): boolean {
    for (const task of this.tasks.values()) if (task.isAwaited) return true
    return false
  }

  /** Sets whether the thread keeps the process alive. */
  hold(held: boolean): void {
    if (held) this.worker.ref()
    else this.worker.unref()
  }

  /** Sends `task` to a ready thread. Throws if its arguments cannot be cloned. */
  offer(task: RemoteTask): void {
    checkWhole(task.offer.args)
    const moved = transferListOf(task.offer.args)
    Atomics.store(this.shared, OFFER_OPEN, 1)
    this.port.postMessage(task.offer, moved)
    task.hasMovedMemory = moved.length > 0
    this.state = "offered"
    this.offered = task
    this.tasks.set(task.offer.id, task)
    task.thread = this
  }

  /** Takes `task` back, unless the thread has started it. */
  retract(task: RemoteTask): boolean {
    if (this.offered !== task || Atomics.exchange(this.shared, OFFER_OPEN, 0) === 0) return false
    this.offered = task.thread = undefined
    return this.tasks.delete(task.offer.id)
  }

  control(message: Control): void {
    this.controlPort.postMessage(message)
    Atomics.add(this.shared, CONTROLS_SENT, 1)
  }

  terminate(): void {
    this.state = "ending"
    void this.worker.terminate()
  }

  /** Handles the reports that have come, without waiting for the event loop to deliver them. */
  readReports(): void {
    for (
      let next = receiveMessageOnPort(this.port);
      next !== undefined;
      next = receiveMessageOnPort(this.port)
    )
      this.onReport(next.message as Report)
  }

  private onReport(report: Report): void {
    switch (report.type) {
      case "ready":
        this.becomeReady()
        return this.owner.threadChanged()
      case "unloadable":
        this.failure = unpackThrow(report.thrown)
        return this.terminate()
      case "output":
        return void process[report.stream].write(report.bytes)
      case "unstoppable":
        return this.tasks.get(report.id)?.setUnstoppable(report.value)
      case "element":
        return this.tasks.get(report.id)?.receive(report.value)
      default: {
        const task = this.tasks.get(report.id)
        this.tasks = without(this.tasks, report.id)
        if (report.ready) this.becomeReady()
        this.owner.threadChanged()
        if (report.type === "returned") task?.settle(false, report.value)
        else task?.settle(true, unpackThrow(report.thrown))
      }
    }
  }

  private becomeReady(): void {
    if (this.offered !== undefined) this.hasWorked = true
    this.offered = undefined
    if (this.state !== "ending") this.state = "ready"
  }

  private fail(what: string, cause: unknown): void {
    const detail = isError(cause) ? `: ${cause.message}` : "."
    this.failure ??= new WorkerDiedException(`A worker thread ${what}${detail}`, cause)
    this.terminate()
  }

  private onExit(code: number): void {
    if (this.state !== "ending")
      this.failure = new WorkerDiedException(`A worker thread exited with code ${code}.`)
    this.state = "ending"
    // Results that it sent before it died still count.
    this.readReports()
    this.port.close()
    this.controlPort.close()
    this.owner.threadEnded(this, this.failure)
  }
}

import { isAsyncFunction } from "node:util/types"
import { receiveMessageOnPort } from "node:worker_threads"
import { CoroutineName, ensureActive, IllegalArgumentException, type Suspend } from "@korou/core"
import { remoteCancellation } from "@korou/core/hooks"
import {
  awaitToEnd,
  DEFERRED,
  LaunchedCoroutine,
  detached,
  Environment,
  jobCancellation,
} from "@korou/core/kernel"
import { isThenable } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import { checkResultKind, checkWhole, FlowCredit, notCloneable, packThrow } from "@korou/remote"
import type { Tasks } from "./loadTasks.ts"
import {
  type Control,
  CONTROLS_SENT,
  type Offer,
  OFFER_OPEN,
  type Report,
  type ThreadData,
} from "./protocol.ts"
import { transferListOf } from "./transferList.ts"
import { without } from "./without.ts"

class TaskCoroutine extends LaunchedCoroutine {
  readonly credit = new FlowCredit()
  isUnstoppable = false
}

/** Runs tasks inside a worker thread, each as a root coroutine. */
export class TaskHost {
  private readonly data: ThreadData
  private readonly tasks: Tasks
  private running = new Map<number, TaskCoroutine>()
  private readonly environments = new Map<string, Environment>()
  private controlsSeen = 0
  private isHeld = true
  /** The task whose offer has not been answered with `ready` yet. */
  private unanswered: number | undefined = undefined

  constructor(data: ThreadData, tasks: Tasks) {
    this.data = data
    this.tasks = tasks
  }

  start(): void {
    const { port, controlPort, shared } = this.data
    port.on("message", (offer: Offer) => this.onOffer(offer))
    port.on("messageerror", (error) => {
      // The offer is lost with its id. Taking it and dying fails that task, where silence would hang it.
      Atomics.store(shared, OFFER_OPEN, 0)
      throw error
    })
    controlPort.on("message", (control: Control) => this.onControl(control))
    process.on("beforeExit", () => this.endStuckTasks())
    remoteCancellation.poll = () => {
      if (Atomics.load(shared, CONTROLS_SENT) !== this.controlsSeen)
        detached(() => this.readControls(), undefined)
    }
    this.report({ type: "ready" })
  }

  private report(report: Report): void {
    if ("value" in report) checkWhole(report.value)
    this.data.port.postMessage(report, transferListOf(report))
  }

  private readControls(): void {
    const { controlPort, shared } = this.data
    this.controlsSeen = Atomics.load(shared, CONTROLS_SENT)
    for (
      let next = receiveMessageOnPort(controlPort);
      next !== undefined;
      next = receiveMessageOnPort(controlPort)
    )
      this.onControl(next.message as Control)
  }

  private onControl(control: Control): void {
    const task = this.running.get(control.id)
    if (task === undefined) return
    if (control.type === "credit") return task.credit.acknowledge(control.collected)
    task.cancel(jobCancellation(control.message))
    this.holdThread()
  }

  private setUnstoppable(id: number, task: TaskCoroutine, value: boolean): void {
    task.isUnstoppable = value
    this.report({ type: "unstoppable", id, value })
    this.holdThread()
  }

  /** When only promises without a caller are left, the ports let go, so that Node says if nothing can settle them. */
  private holdThread(): void {
    const { port, controlPort } = this.data
    let isHeld = this.running.size === 0
    for (const task of this.running.values()) if ((isHeld = !task.isUnstoppable || !task.isCancelled)) break
    if (isHeld === this.isHeld) return
    this.isHeld = isHeld
    for (const each of [port, controlPort]) each[isHeld ? "ref" : "unref"]()
  }

  private endStuckTasks(): void {
    for (const [id, task] of this.running)
      this.report({ type: "threw", id, thrown: packThrow(task.cancellation), ready: false })
    this.running.clear()
    this.holdThread()
  }

  private onOffer(offer: Offer): void {
    if (Atomics.exchange(this.data.shared, OFFER_OPEN, 0) === 0) return this.report({ type: "ready" })
    const task: TaskCoroutine = new TaskCoroutine(DEFERRED, this.environmentOf(offer.name), () =>
      this.perform(offer, task),
    )
    this.unanswered = offer.id
    this.running.set(offer.id, task)
    this.holdThread()
    task.attach(undefined, true).whenCompleted(() => this.onEnd(offer, task))
    if (task.launch("UNDISPATCHED").isCompleted) return
    // After the dispatcher has run what the task launched, which may be its CPU work.
    setImmediate(() => this.answer(offer) && this.report({ type: "ready" }))
  }

  /** True the first time for each offer: the caller then has to report `ready`. */
  private answer({ id }: Offer): boolean {
    if (this.unanswered !== id) return false
    this.unanswered = undefined
    return true
  }

  private environmentOf(name: string): Environment {
    const environment = this.environments.get(name) ?? new Environment([CoroutineName(name)])
    if (Object.hasOwn(this.tasks, name)) this.environments.set(name, environment)
    return environment
  }

  private *perform(offer: Offer, task: TaskCoroutine): Suspend<unknown> {
    const { id, name, args, isFlow } = offer
    const perform = this.find(name)
    // The pool is told before the call where that is possible, as the task may compute before its first `await`.
    const isAsync = isAsyncFunction(perform)
    if (isAsync) this.setUnstoppable(id, task, true)
    const returned = perform(...args)
    const isPromise = isThenable(returned)
    if (isPromise && !isAsync) this.setUnstoppable(id, task, true)
    const result: unknown = yield* awaitToEnd(returned)
    checkResultKind("pool", name, result, isFlow)
    if (!isFlow) return result
    if (isPromise) this.setUnstoppable(id, task, false)
    return yield* (result as Flow<unknown>).collect((value) => this.send(offer, task, value))
  }

  private find(name: string): (...args: unknown[]) => unknown {
    const names = (): string[] =>
      Object.keys(this.tasks).filter((key) => typeof this.tasks[key] === "function")
    const task = Object.hasOwn(this.tasks, name) ? this.tasks[name] : undefined
    if (typeof task === "function") return task as (...args: unknown[]) => unknown
    throw new IllegalArgumentException(
      `WorkerPool: ${this.data.module} exports no function named "${name}". It has: ${names().join(", ") || "none"}.`,
    )
  }

  private send({ id, name }: Offer, task: TaskCoroutine, value: unknown): Suspend<void> | undefined {
    ensureActive()
    try {
      this.report({ type: "element", id, value })
    } catch (failure) {
      throw notCloneable(`WorkerPool: an element of "${name}"`, "threads", failure)
    }
    return task.credit.spend()
  }

  private onEnd(offer: Offer, task: TaskCoroutine): void {
    const { id, name } = offer
    const ready = this.answer(offer)
    this.running = without(this.running, id)
    this.holdThread()
    if (task.isCancelled) return this.report({ type: "threw", id, thrown: packThrow(task.outcome), ready })
    try {
      this.report({ type: "returned", id, value: task.outcome, ready })
    } catch (failure) {
      this.report({
        type: "threw",
        id,
        thrown: packThrow(notCloneable(`WorkerPool: the result of "${name}"`, "threads", failure)),
        ready,
      })
    }
  }
}

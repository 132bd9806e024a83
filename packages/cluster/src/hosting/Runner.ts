import {
  CancellationException,
  type CoroutineContextElement,
  CoroutineName,
  delay,
  type Job,
  SupervisorJob,
  type Suspend,
} from "@korou/core"
import {
  type AnyBlock,
  contextOf,
  currentFrame,
  DaemonElement,
  Environment,
  handleCoroutineException,
  jobCancellation,
  type JobNode,
  role,
  ScopedCoroutine,
  TaskTimer,
  type Timer,
} from "@korou/core/kernel"
import { callbackScope } from "@korou/core/utilities"
import { BackgroundElement } from "@korou/test/background"
import { ClusterElement, type EntityWork } from "../calling/ClusterElement.ts"
import type { Link } from "../calling/Link.ts"
import type { SingletonDefinition } from "../definitions.ts"
import type { Settings } from "../options.ts"
import { Backoff } from "./Backoff.ts"

/** Its failure is for whoever made it to deal with, and leaves its parent alone. */
const HOSTED = role("ClusterCoroutine", "thrown")

/** A coroutine that a dump shows by its entity's name. A `CoroutineName` would cost each a span. */
class HostedCoroutine extends ScopedCoroutine {
  private readonly title: string

  constructor(title: string, environment: Environment, block: AnyBlock) {
    super(HOSTED, environment, block)
    this.title = title
  }

  override get label(): string {
    return `${this.title}#${this.id}`
  }
}

/**
 * What this process hosts, and the context in which it runs: that around `withCluster`. Its jobs have
 * no parent, so that they outlive a cancelled block and can be stopped in order.
 */
export class Runner {
  readonly settings: Settings
  /** For the block of `withCluster`. */
  readonly element: ClusterElement
  /** The parent of every `EntityHost`'s job. */
  readonly entities = SupervisorJob()
  /** The parent of every singleton. */
  readonly singletons = SupervisorJob()
  private readonly inherited: readonly CoroutineContextElement[]
  /** Its timers keep neither the process alive nor a test's `advanceUntilIdle` running. */
  private readonly background: Environment
  // Else an entity would live in the async context of the call that happened to start it.
  private readonly asyncScope = callbackScope()

  constructor(link: Link, environment: Environment, settings: Settings) {
    this.settings = settings
    this.element = new ClusterElement(link)
    this.inherited = environment.elements.filter((element) => !(element instanceof ClusterElement))
    this.background = new Environment([...this.inherited, new BackgroundElement(), new DaemonElement()])
  }

  get now(): number {
    return this.background.timeSource.now(this.background)
  }

  /** Makes a coroutine for a part of an entity. The caller launches it. */
  create(title: string, parent: JobNode, work: EntityWork, block: AnyBlock): ScopedCoroutine {
    return this.createWith(title, parent, [new ClusterElement(this.element.link, work)], block)
  }

  /** Runs `action` after `millis`, unless the timer is dropped. */
  schedule(millis: number, action: () => void): Timer {
    const timer = new TaskTimer({ run: action })
    if (millis !== Infinity) this.background.timeSource.schedule(timer, millis, this.background)
    return timer
  }

  /** Gives a failure that no caller will see to the context's exception handler. */
  report(title: string, failure: unknown): void {
    const context = contextOf(this.inherited).plus(CoroutineName(title))
    this.asyncScope.runInAsyncScope((thrown) => handleCoroutineException(context, thrown), undefined, failure)
  }

  /** Runs a singleton, again after each failure, until the returned job is cancelled. */
  startSingleton(definition: SingletonDefinition): JobNode {
    const parent = this.singletons as Job as JobNode
    return this.createWith(definition.name, parent, [new BackgroundElement()], () =>
      this.keepRunning(definition),
    ).launch("DEFAULT")
  }

  cancelSingletons(): void {
    this.singletons.cancel(jobCancellation("The runner is shutting down"))
  }

  stopEntities(): Suspend<void> {
    this.entities.cancel(jobCancellation("The runner is shutting down"))
    return this.entities.join()
  }

  private createWith(
    title: string,
    parent: JobNode,
    elements: readonly CoroutineContextElement[],
    block: AnyBlock,
  ): ScopedCoroutine {
    const environment = new Environment([...this.inherited, ...elements])
    return this.asyncScope.runInAsyncScope(
      () => new HostedCoroutine(title, environment, block).attach(parent, true),
      undefined,
      undefined,
    )
  }

  private *keepRunning({ name, block }: SingletonDefinition): Suspend<void> {
    const supervisor = currentFrame("singleton")
    const backoff = new Backoff()
    while (true) {
      const startedAt = this.now
      const attempt = this.createWith(name, supervisor, [this.element, new BackgroundElement()], block)
      attempt.whenCompleted(() => {
        // A timeout that escapes the block is a failure like any other.
        const wasStopped = supervisor.isCancelled && attempt.outcome instanceof CancellationException
        if (attempt.isCancelled && !wasStopped) this.report(name, attempt.outcome)
      })
      yield* attempt.launch("DEFAULT").join()
      if (!attempt.isCancelled) return
      yield* delay(backoff.next(this.now - startedAt))
    }
  }
}

import {
  CancellationException,
  type ChannelResult,
  type CoroutineDispatcher,
  getSuppressed,
  type Job,
} from "korou"
import { StandardTestDispatcher, TestCoroutineScheduler, UnconfinedTestDispatcher } from "korou/test"
import { constructsOf, type Node } from "../program.ts"

/** How many nodes a program may run. Those after that are skipped, so that a feedback loop ends. */
const FUEL = 500

/** How often each construct ran. */
export type Counts = Map<string, number>

class Failure extends Error {
  override name = "Failure"
}

/** The state of one run of one program. */
export class World {
  readonly scheduler: TestCoroutineScheduler = TestCoroutineScheduler()
  readonly first: CoroutineDispatcher = StandardTestDispatcher(this.scheduler)
  readonly second: CoroutineDispatcher = StandardTestDispatcher(this.scheduler)
  readonly unconfined: CoroutineDispatcher = UnconfinedTestDispatcher(this.scheduler)
  readonly limited: CoroutineDispatcher[] = [
    this.first.limitedParallelism(1),
    this.first.limitedParallelism(2),
  ]
  readonly jobs: Job[] = []
  readonly trace: string[] = []
  private readonly objects = new Map<string, unknown>()
  private readonly counts: Counts | undefined
  private fuel = FUEL
  private lastValue = 0

  constructor(counts: Counts | undefined) {
    this.counts = counts
  }

  /** Every element is a new number, so that the trace shows where each one went. */
  nextValue(): number {
    return ++this.lastValue
  }

  log(text: string): void {
    this.trace.push(`${this.scheduler.currentTime}ms ${text}`)
  }

  note(node: Node, event: string, value: unknown): void {
    this.log(`${node.op}#${node.id} ${event} ${show(value)}`.trimEnd())
  }

  /** Whether `node` is to run: its objects exist and there is fuel left. */
  admit(node: Node): boolean {
    return (node.uses?.every((name) => this.objects.has(name)) ?? true) && this.fuel-- > 0
  }

  count(node: Node): void {
    if (this.counts === undefined) return
    for (const construct of constructsOf(node))
      this.counts.set(construct, (this.counts.get(construct) ?? 0) + 1)
  }

  /** Makes `value` the object that `node` stands for, as each of `kinds`. */
  define(node: Node, value: unknown, ...kinds: string[]): void {
    for (const kind of kinds) this.objects.set(`${kind}#${node.id}`, value)
    if (kinds.includes("job")) this.jobs.push(value as Job)
  }

  targets<T>(node: Node): T[] {
    return node.uses?.map((name) => this.objects.get(name) as T) ?? []
  }

  target<T>(node: Node): T {
    return this.targets<T>(node)[0]!
  }
}

/** The exception that `node` throws or passes on. Its message tells where it came from. */
export function exceptionOf({ mode, id }: Node): Error {
  return mode === "cancellation" ? new CancellationException(`c${id}`) : new Failure(`f${id}`)
}

/** A value as the trace shows it, the same in both languages. */
export function show(value: unknown): string {
  if (value === undefined) return ""
  if (value instanceof Error) return describe(value, 2)
  if (Array.isArray(value)) return `[${value.map(show).join(",")}]`
  if (typeof value !== "object" || value === null || !("isClosed" in value)) return String(value)
  const result = value as ChannelResult<unknown>
  if (result.isClosed) return `closed ${show(result.exceptionOrNull())}`
  return result.isSuccess ? `success ${show(result.getOrThrow())}` : "failure"
}

/** The other messages explain a mistake in terms of each language, or name virtual time. */
const COMPARED_MESSAGES = /^(Failure|(Job)?CancellationException|Closed.*)$/

function describe(error: Error, depth: number): string {
  // Kotlin's message for a continuation that was cancelled with no cause holds addresses.
  const isCompared = COMPARED_MESSAGES.test(error.name) && !/continuation/i.test(error.message)
  const head = isCompared ? `${error.name}(${error.message})` : error.name
  if (depth === 0) return head
  const cause = error.cause instanceof Error ? `<${describe(error.cause, depth - 1)}>` : ""
  const suppressed = getSuppressed(error).map((later) => `+{${describe(later as Error, depth - 1)}}`)
  return head + cause + suppressed.join("")
}

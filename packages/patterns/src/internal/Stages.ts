import type { SendChannel } from "@korou/channels"
import { awaitAll, coroutineScope, IllegalStateException, type Suspend } from "@korou/core"
import { awaitReturned, currentFrame, mustRun } from "@korou/core/kernel"
import { badArgument, checkCount, checkFunction, checkOptions, show } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"
import type { StageOptions } from "../pipeline.ts"

type Step = (value: unknown) => unknown
type Combine = (...results: unknown[]) => unknown

/** Implements `Pipeline`, whose interface carries the types. */
export class Stages {
  private readonly results: Flow<unknown>

  constructor(results: Flow<unknown>) {
    this.results = results
  }

  via(step: Step, options: StageOptions = {}): Stages {
    checkFunction("via", "step", step)
    return this.add("via", step, options)
  }

  viaAll(steps: readonly Step[], combine: Combine, options: StageOptions = {}): Stages {
    if (!Array.isArray(steps)) throw badArgument("viaAll", "steps", "an array of functions", steps)
    const copy = Array.from(steps)
    copy.forEach((step, index) => checkFunction("viaAll", `steps[${index}]`, step))
    checkFunction("viaAll", "combine", combine)
    return this.add("viaAll", (value) => runTogether(copy, combine, value), options)
  }

  filter(predicate: (value: unknown) => boolean): Stages {
    return new Stages(this.results.filter(predicate))
  }

  into(sink: Step | { readonly emit: Step } | SendChannel<unknown>, options: { close?: boolean } = {}) {
    const isChannel = hasMethod(sink, "trySend")
    if (!isChannel && typeof sink !== "function" && !hasMethod(sink, "emit"))
      throw badArgument("into", "sink", "a function, a channel or a collector", sink)
    checkOptions("into", options, ["close"])
    if (!isChannel && options.close !== undefined)
      throw badArgument("into", "sink", "a channel when close is given", sink)
    const { close = true } = options
    checkBoolean("into", "close", close)
    if (!isChannel) return mustRun("into", this.results.collect(sink as Step))
    const channel = sink as SendChannel<unknown>
    const sendAll = (): Suspend<void> => this.results.collect((value) => channel.send(value))
    return mustRun("into", close ? closeAfter(sendAll, channel) : sendAll())
  }

  asFlow(): Flow<unknown> {
    return this.results
  }

  private add(caller: string, step: Step, options: StageOptions): Stages {
    checkOptions(caller, options, ["concurrency", "ordered"])
    const { concurrency = 1, ordered = true } = options
    if (concurrency !== Infinity) checkCount(caller, "concurrency", concurrency, 1)
    checkBoolean(caller, "ordered", ordered)
    return new Stages(this.results[ordered ? "mapConcurrent" : "mapConcurrentUnordered"](concurrency, step))
  }
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof Reflect.get(Object(value), name) === "function"
}

function checkBoolean(caller: string, name: string, value: unknown): void {
  if (typeof value !== "boolean") throw badArgument(caller, name, "true or false", value)
}

function* runTogether(steps: readonly Step[], combine: Combine, value: unknown): Suspend<unknown> {
  const around = currentFrame("viaAll").launchScope
  function run(step: Step): Suspend<unknown> {
    // As in `via`, what a step launches belongs to the scope around the run.
    currentFrame("viaAll").launchScope = around
    return awaitReturned(step(value))
  }
  const results = yield* coroutineScope(({ async }) => awaitAll(steps.map((step) => async(() => run(step)))))
  return yield* awaitReturned(combine(...results))
}

function* closeAfter(sendAll: () => Suspend<void>, channel: SendChannel<unknown>): Suspend<void> {
  try {
    yield* sendAll()
    channel.close()
  } catch (cause) {
    // A channel would take null or undefined for a normal end.
    channel.close(cause ?? new IllegalStateException(`The pipeline threw ${show(cause)}`))
    throw cause
  }
}

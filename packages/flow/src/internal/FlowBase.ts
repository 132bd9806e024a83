// oxlint-disable typescript/no-unsafe-declaration-merging -- `install` supplies the merged members
import type { Suspend } from "@korou/core"
import { badArgument, mustRun } from "@korou/core/internal"
import type { Flow } from "../Flow.ts"
import type { Buffering } from "./ChannelFlow.ts"
import type { Sink } from "./Sink.ts"

/** The operators, which `install` puts on the prototype family by family. */
export interface FlowBase<T> extends Flow<T> {}

/** The runtime's side of every flow. */
export abstract class FlowBase<T> {
  /** The call that pushes every element into `sink`. Nothing may happen until it is run. */
  abstract collectInto(sink: Sink<T>): Suspend<void>

  /** The flow with `added` applied, if that needs no further channel. */
  fuse(_added: Buffering): AnyFlow | undefined {
    return undefined
  }
}

/** A flow that trusts its own code to keep the rules that `flow { }` checks. */
class UncheckedFlow<T> extends FlowBase<T> {
  private readonly start: (sink: Sink<T>) => Suspend<void>

  constructor(start: (sink: Sink<T>) => Suspend<void>) {
    super()
    this.start = start
  }

  collectInto(sink: Sink<T>): Suspend<void> {
    return this.start(sink)
  }
}

/** The flow whose collection is `start(sink)`. It does not check for cancellation. */
export function makeFlow<T>(start: (sink: Sink<T>) => Suspend<void>): FlowBase<T> {
  return new UncheckedFlow(start)
}

/** The flow that puts a sink of its own, made for each collection, between `upstream` and the collector. */
export function through<T, R>(upstream: FlowBase<T>, link: (downstream: Sink<R>) => Sink<T>): FlowBase<R> {
  return new UncheckedFlow((downstream) => upstream.collectInto(link(downstream)))
}

/** The runtime's side of a flow that a user passed as the argument `name`. */
export function flowBaseOf<T>(caller: string, name: string, flow: Flow<T>): FlowBase<T>
export function flowBaseOf(caller: string, name: string, flow: unknown): AnyFlow
export function flowBaseOf(caller: string, name: string, flow: unknown): AnyFlow {
  if (flow instanceof FlowBase) return flow
  throw badArgument(caller, name, "a Flow (asFlow makes one from an iterable, stream or observable)", flow)
}

/** Whether `value` is a flow. */
export function isFlow(value: unknown): value is Flow<unknown> {
  return value instanceof FlowBase
}

/** A flow as the operators' implementations see it. Their interfaces carry the types. */
export type AnyFlow = FlowBase<unknown>

/** A user's lambda as the operators' implementations see it. */
export type Lambda = (...values: unknown[]) => unknown

/** The implementation of a family of methods: one function for each that `Family` declares. */
export type Methods<Family, Self = AnyFlow> = {
  readonly [Name in keyof Family]: (...parameters: never) => unknown
} & ThisType<Self>

/** Adds `methods` to the instances of `type`, as a class declaration would. */
export function install(type: { readonly prototype: object }, methods: object): void {
  for (const name of Reflect.ownKeys(methods)) {
    const value: unknown = Reflect.get(methods, name)
    Object.defineProperty(type.prototype, name, { value, writable: true, configurable: true })
  }
}

/** `methods`, each of which returns a suspending call, with those calls expected to be run. */
export function terminals(methods: object): object {
  const entries = Object.entries(methods).map(([name, method]) => [
    name,
    function (this: AnyFlow, ...parameters: unknown[]): Suspend<unknown> {
      return mustRun(name, Reflect.apply(method, this, parameters) as Suspend<unknown>)
    },
  ])
  return Object.fromEntries(entries)
}

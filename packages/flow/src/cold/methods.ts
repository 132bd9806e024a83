import type { Suspend } from "@korou/core"
import { mustRun } from "@korou/core/kernel"
import type { FlowBase } from "./FlowBase.ts"

/**
 * The implementation of a family of methods on a flow of `T`. Each family has a generic function that
 * returns one, so that the compiler checks it against the interface for every `T`.
 */
export type Methods<Family, T> = Family & ThisType<FlowBase<T>>

/** Adds `methods` to the instances of `type`, as a class declaration would. */
export function install(type: { readonly prototype: object }, methods: object): void {
  for (const name of Reflect.ownKeys(methods)) {
    const value: unknown = Reflect.get(methods, name)
    Object.defineProperty(type.prototype, name, { value, writable: true, configurable: true })
  }
}

/** `methods`, each of which returns a suspending call, with those calls expected to be run. */
export function terminals<Family extends Record<keyof Family, (...parameters: never) => Suspend<unknown>>>(
  methods: Family,
): Family {
  const entries = Object.entries<(...parameters: never) => unknown>(methods).map(([name, method]) => [
    name,
    function (this: unknown, ...parameters: unknown[]): Suspend<unknown> {
      return mustRun(name, Reflect.apply(method, this, parameters) as Suspend<unknown>)
    },
  ])
  return Object.fromEntries(entries)
}

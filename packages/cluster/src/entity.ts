import type { Input as DurationInput } from "effect/Duration"
import type { CoroutineScope, Suspend } from "@korou/core"
import { checkBlock, mustRun, type Plain, type Yielding } from "@korou/core/kernel"
import { badArgument, checkOptions } from "@korou/core/utilities"
import { type Flow, flow } from "@korou/flow"
import type { ArgumentsOf, ElementOf, ResultOf, TaskName } from "@korou/remote"
import { EntityCall } from "./calling/EntityCall.ts"
import { checkName, type EntityDefinition, type Hosted, hosted } from "./definitions.ts"
import { readIdleTime } from "./options.ts"

/** The named arguments of `entity`. */
export interface EntityOptions {
  /** How long one lives with no call and no collector. By default, `withCluster`'s `idleTime`. */
  readonly idleTime?: DurationInput | undefined
}

/** A type of entity. Call it with an id to refer to one of them. */
export interface Entity<Methods> extends Hosted {
  (id: string): EntityRef<Methods>
}

/** Refers to one entity, wherever it lives. Making one sends nothing. Its methods survive destructuring. */
export interface EntityRef<Methods> {
  readonly id: string
  /**
   * Calls a method when its turn comes, and returns its result or throws its error. Arguments and the
   * result are copied as by `structuredClone`, up to 1 MiB. If the entity's runner is lost the call is
   * sent again, so it may run twice: see `currentCallId`. It throws `EntityUnavailableException` when
   * no runner takes over in time. Cancelling the caller cancels the method, and this call throws
   * once that has cleaned up.
   */
  run<Name extends TaskName<Methods, false>>(
    name: Name,
    ...args: ArgumentsOf<Methods[Name]>
  ): Suspend<ResultOf<Methods[Name]>>
  /**
   * A cold flow of what the method's flow emits. It runs beside the entity's calls, at most 64 elements
   * ahead of the collector. If the entity moves or is lost, collection throws `EntityUnavailableException`.
   */
  flow<Name extends TaskName<Methods, true>>(
    name: Name,
    ...args: ArgumentsOf<Methods[Name]>
  ): Flow<ElementOf<Methods[Name]>>
}

/** The forms of `entity(name, options?, block)`. */
export interface EntityBuilder {
  <Methods extends object>(
    name: string,
    block: (id: string, scope: CoroutineScope) => Yielding<Methods>,
  ): Entity<Methods>
  <Methods extends object>(
    name: string,
    block: (id: string, scope: CoroutineScope) => Plain<Methods>,
  ): Entity<Methods>
  <Methods extends object>(
    name: string,
    options: EntityOptions,
    block: (id: string, scope: CoroutineScope) => Yielding<Methods>,
  ): Entity<Methods>
  <Methods extends object>(
    name: string,
    options: EntityOptions,
    block: (id: string, scope: CoroutineScope) => Plain<Methods>,
  ): Entity<Methods>
}

/**
 * Defines a type of entity: state with an id, which lives on one runner and takes its calls in turn.
 * `block` runs when an entity is first called, and returns its methods. What it launches in `scope`
 * lives as long as the entity, and is cancelled on a move, idleness or shutdown. If such a child
 * fails, the failure is reported and the entity starts again after a backoff.
 *
 * ```ts
 * const counter = entity("counter", function* (id) {
 *   let count = 0
 *   return { add: (amount: number) => (count += amount) }
 * })
 * const total = yield* counter("visits").run("add", 1)
 * ```
 */
export const entity: EntityBuilder = (name: string, second: unknown, third?: unknown): Entity<never> => {
  const options = (third === undefined ? {} : second) as EntityOptions
  const block = third ?? second
  checkName("entity", name)
  checkOptions("entity", options, ["idleTime"])
  checkBlock("entity", block)
  return hosted((id: string) => refer(name, id), {
    kind: "entity",
    name,
    idleMillis: options.idleTime === undefined ? undefined : readIdleTime("entity", options.idleTime),
    block: block as unknown as EntityDefinition["block"],
  })
}

function refer(type: string, id: string): EntityRef<never> {
  if (typeof id !== "string") throw badArgument(type, "id", "a string", id)
  return {
    id,
    run(method: string, ...args: unknown[]): Suspend<unknown> {
      checkMethod(type, "run", method)
      return mustRun("run", new EntityCall(type, id, method, args, false).run())
    },
    flow(method: string, ...args: unknown[]): Flow<unknown> {
      checkMethod(type, "flow", method)
      return flow<unknown>((collector) => new EntityCall(type, id, method, args, true).run(collector))
    },
  } as EntityRef<never>
}

function checkMethod(type: string, caller: string, method: unknown): void {
  if (typeof method !== "string")
    throw badArgument(`${type}(id).${caller}`, "name", "the name of a method", method)
}

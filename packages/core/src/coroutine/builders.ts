import type { ContextInput } from "../context/CoroutineContext.ts"
import { CoroutineStart } from "./CoroutineStart.ts"
import type { LaunchOptions } from "../launch.ts"
import type { AnyBlock } from "../suspension/block.ts"
import { badArgument, checkOptions } from "../support/checks.ts"
import { isPlainObject } from "../support/realms.ts"
import type { Environment } from "../dispatch/Environment.ts"
import type { JobNode } from "../job/JobNode.ts"
import { createCoroutine, DEFERRED, LaunchedCoroutine, STANDALONE } from "./LaunchedCoroutine.ts"
import { type Role, role } from "../job/Role.ts"
import { addScopeBuilder } from "./Scope.ts"

type Create = (environment: Environment, block: AnyBlock) => LaunchedCoroutine

/** One of the two builders that take `(context?, start?, block)`. */
export interface Builder {
  readonly name: string
  readonly create: Create
  readonly createLazy: Create
}

function builderOf(name: "launch" | "async", eager: Role): Builder {
  const lazy = role(`Lazy${eager.kind}`, eager.failure, { isDeferred: eager.isDeferred })
  return {
    name,
    create: (environment, block) => new LaunchedCoroutine(eager, environment, block),
    createLazy: (environment, block) => new LaunchedCoroutine(lazy, environment, block),
  }
}

/** `launch`. */
export const launchBuilder: Builder = builderOf("launch", STANDALONE)

/** `async`. */
export const asyncBuilder: Builder = builderOf("async", DEFERRED)

addScopeBuilder(
  "launch",
  (scope) => (first: unknown, second?: unknown, third?: unknown) =>
    build(launchBuilder, scope.environment, scope.owner, first, second, third),
)
addScopeBuilder(
  "async",
  (scope) => (first: unknown, second?: unknown, third?: unknown) =>
    build(asyncBuilder, scope.environment, scope.owner, first, second, third),
)

/** Reads a builder's arguments and starts its coroutine under `parent`. */
export function build(
  builder: Builder,
  environment: Environment,
  parent: JobNode | undefined,
  first: unknown,
  second: unknown,
  third: unknown,
): LaunchedCoroutine {
  const { name } = builder
  if (second === undefined && third === undefined) {
    return createCoroutine(name, environment, parent, undefined, "DEFAULT", first, builder.create).launch(
      "DEFAULT",
    )
  }
  const { context, start = "DEFAULT" } =
    third === undefined ? readOptions(name, first) : ({ context: first, start: second } as LaunchOptions)
  checkStart(name, start)
  const create = start === "LAZY" ? builder.createLazy : builder.create
  return createCoroutine(name, environment, parent, context, start, third ?? second, create).launch(start)
}

/** Throws unless `start` is one of the four modes. */
export function checkStart(caller: string, start: CoroutineStart): void {
  if (!Object.hasOwn(CoroutineStart, start)) {
    throw badArgument(caller, "start", "CoroutineStart.DEFAULT, LAZY, ATOMIC or UNDISPATCHED", start)
  }
}

function readOptions(caller: string, argument: unknown): LaunchOptions {
  if (typeof argument === "string") return { start: argument as CoroutineStart }
  if (!isOptionsObject(argument)) return { context: argument as ContextInput }
  checkOptions(caller, argument, ["context", "start"])
  return argument
}

/** Whether a builder's leading argument is an object of named arguments, not a context. */
export function isOptionsObject(argument: unknown): argument is object {
  return isPlainObject(argument)
}

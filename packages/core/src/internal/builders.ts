import { type ContextInput, isContextInput } from "../CoroutineContext.ts"
import { CoroutineStart } from "../CoroutineStart.ts"
import type { LaunchOptions } from "../launch.ts"
import type { AnyBlock } from "./block.ts"
import { badArgument, checkOptions } from "./checks.ts"
import type { Environment } from "./Environment.ts"
import type { JobNode } from "./JobNode.ts"
import { createCoroutine, LaunchedCoroutine } from "./LaunchedCoroutine.ts"
import { Scope } from "./Scope.ts"

/** A launched coroutine whose block gets a plain scope, and whose failure is kept for `await`. */
export class DeferredCoroutine<T = unknown> extends LaunchedCoroutine<T> {
  get kind(): string {
    return "DeferredCoroutine"
  }

  protected createReceiver(): unknown {
    return new Scope(this.environment, this)
  }
}

/** What `launch` makes: nobody awaits it, so a failure that no parent takes goes to the handler. */
export class StandaloneCoroutine extends DeferredCoroutine {
  override get kind(): string {
    return "StandaloneCoroutine"
  }

  /** Whether its parent is cancelled along with it. */
  get cancelsItsParent(): boolean {
    return false
  }

  protected override onUnclaimedFailure(failure: unknown): boolean {
    this.reportFailure(failure)
    return true
  }
}

/** A coroutine whose failure goes to the code that started it, as `runBlocking`'s does. */
export class RootCoroutine<T = unknown> extends DeferredCoroutine<T> {
  override get kind(): string {
    return "BlockingCoroutine"
  }

  protected override get throwsToCaller(): boolean {
    return true
  }
}

class LazyStandaloneCoroutine extends StandaloneCoroutine {
  override get kind(): string {
    return "LazyStandaloneCoroutine"
  }
}

class LazyDeferredCoroutine extends DeferredCoroutine {
  override get kind(): string {
    return "LazyDeferredCoroutine"
  }
}

type Create = (environment: Environment, block: AnyBlock) => LaunchedCoroutine

/** One of the two builders that take `(context?, start?, block)`. */
export interface Builder {
  readonly name: string
  readonly create: Create
  readonly createLazy: Create
}

/** `launch`. */
export const launchBuilder: Builder = {
  name: "launch",
  create: (environment, block) => new StandaloneCoroutine(environment, block),
  createLazy: (environment, block) => new LazyStandaloneCoroutine(environment, block),
}

/** `async`. */
export const asyncBuilder: Builder = {
  name: "async",
  create: (environment, block) => new DeferredCoroutine(environment, block),
  createLazy: (environment, block) => new LazyDeferredCoroutine(environment, block),
}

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
  return (
    typeof argument === "object" &&
    argument !== null &&
    !isContextInput(argument) &&
    Object.getPrototypeOf(argument) === Object.prototype
  )
}

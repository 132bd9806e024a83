import { IllegalArgumentException } from "../support/exceptions.ts"
import type { Suspend } from "./Suspend.ts"
import { badArgument } from "../support/checks.ts"
import { Stamp } from "../support/Stamp.ts"
import {
  delegateTo,
  generatorPrototype,
  isCall,
  isGenerator,
  isObject,
  isRunnableEffect,
  isThenable,
} from "./lambda.ts"

/** A builder's block, as the runtime holds it. */
export type AnyBlock = (receiver: never) => unknown

const generatorFunctionPrototype: unknown = Object.getPrototypeOf(function* () {})

const ASYNC_ADVICE =
  "nothing can cancel it. Write `function* () { ... }`, and `yield* awaitPromise(promise)` in place of `await promise`."

/** Throws unless `block` can be the block of the builder `caller`. */
export function checkBlock(caller: string, block: unknown): asserts block is AnyBlock {
  if (typeof block !== "function")
    throw badArgument(caller, "block", "a function, such as `function* () { ... }`", block)
  if (Object.getPrototypeOf(block) === generatorFunctionPrototype) return shareGeneratorPrototype(block)
  const kind: unknown = (block as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag]
  if (kind === "AsyncFunction" || kind === "AsyncGeneratorFunction") {
    throw new IllegalArgumentException(
      `${caller}: block must not be an async function, because ${ASYNC_ADVICE}`,
    )
  }
}

/** The generator to drive for what a block returned, or undefined if that is already its result. */
export function stepsOf(returned: unknown): Generator<unknown, unknown, unknown> | undefined {
  if (!isObject(returned)) return undefined
  if (isGenerator(returned)) return returned
  if (isCall(returned) || isRunnableEffect(returned)) return delegateTo(returned as Suspend<unknown>)
  if (isThenable(returned))
    throw new IllegalArgumentException(
      `A coroutine's block must not return a Promise, because ${ASYNC_ADVICE}`,
    )
  return undefined
}

const sharedPrototype: object = Object.freeze(Object.create(generatorPrototype))

class SeenBlock extends Stamp {
  // oxlint-disable-next-line no-unused-private-class-members -- its presence is the mark
  readonly #seen = true

  static has(block: object): boolean {
    return #seen in block
  }
}

/**
 * On its first call V8 builds a prototype object for each `function*` closure, which is the
 * largest cost of launching an inline block. Giving it a ready one saves about 40% of that. A function
 * with a name is left alone: it is made once, and its owner may use its prototype.
 */
function shareGeneratorPrototype(block: { readonly name: string }): void {
  if (block.name !== "" || SeenBlock.has(block)) return
  try {
    ;(new SeenBlock(block) as { prototype?: object }).prototype = sharedPrototype
  } catch {
    // Bound and frozen functions refuse, and work as they are.
  }
}

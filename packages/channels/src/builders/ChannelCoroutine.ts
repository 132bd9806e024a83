import type { CancellationException, ContextInput, CoroutineStart } from "@korou/core"
import {
  addScopeBuilder,
  type AnyBlock,
  cancellationFromArguments,
  checkStart,
  createCoroutine,
  currentFrame,
  type Environment,
  jobCancellation,
  type JobNode,
  type Role,
} from "@korou/core/kernel"
import { checkOptions, checkPlainCallback, isOptionsObject } from "@korou/core/utilities"
import type { ChannelCoroutineOptions } from "./produce.ts"
import { BufferedChannel } from "../channel/BufferedChannel.ts"
import { CHANNEL_OPTIONS } from "../channel/buffering.ts"
import type { ChannelAction, ChannelOwner, Taken } from "../channel/ChannelState.ts"
import { ObservedCoroutine } from "../order/ObservedCoroutine.ts"

/** A coroutine that comes with a channel. Cancelling either by hand cancels both. */
export abstract class ChannelCoroutine<E> extends ObservedCoroutine implements ChannelOwner {
  readonly channel: BufferedChannel<E>

  constructor(role: Role, environment: Environment, block: AnyBlock, channel: BufferedChannel<E>) {
    super(role, environment, block)
    this.channel = channel
    channel.owner = this
  }

  protected abstract override createReceiver(): unknown

  abstract get unblocks(): ChannelAction

  override cancel(reason?: CancellationException | string | null, cause?: unknown): void {
    const cancellation = cancellationFromArguments(reason, cause) ?? jobCancellation(this.cancelledMessage)
    if (this.isCancelled) return
    this.channel.cancelWith(cancellation)
    this.cancelWith(cancellation)
  }
}

/** The channel of a lazy coroutine, whose first use starts it. */
export class StartingChannel<E> extends BufferedChannel<E> {
  override tryPut(element: E, isSend: boolean): boolean {
    this.owner?.start()
    return super.tryPut(element, isSend)
  }

  override tryTake(): Taken<E> {
    this.owner?.start()
    return super.tryTake()
  }

  override close(cause?: unknown): boolean {
    const closed = super.close(cause)
    this.owner?.start()
    return closed
  }
}

/** `ProducerCoroutine`, `ActorCoroutine` or a subclass. */
export type ChannelCoroutineClass<E, C> = new (
  environment: Environment,
  block: AnyBlock,
  channel: BufferedChannel<E>,
) => C

/** Makes a channel and its coroutine of the class `type` under `parent`, and starts it. */
export function startChannelCoroutine<E, C extends ChannelCoroutine<E>>(
  caller: string,
  type: ChannelCoroutineClass<E, C>,
  environment: Environment,
  parent: JobNode | undefined,
  options: ChannelCoroutineOptions<E>,
  block: unknown,
): C {
  const { context, start = "DEFAULT", onCompletion } = options
  checkStart(caller, start)
  if (onCompletion !== undefined) checkPlainCallback(caller, "onCompletion", onCompletion)
  const channel = new (start === "LAZY" ? StartingChannel : BufferedChannel)(caller, options)
  const create = (placed: Environment, body: AnyBlock): C => new type(placed, body, channel)
  const coroutine = createCoroutine(caller, environment, parent, context, start, block, create)
  if (onCompletion !== undefined) coroutine.invokeOnCompletion(onCompletion)
  return coroutine.launch(start)
}

const OPTIONS = [...CHANNEL_OPTIONS, "context", "start", "onCompletion"]

/** Makes `produce` or `actor`: it returns the free function, and gives every scope the method. */
export function defineBuilder(
  name: "produce" | "actor",
  type: ChannelCoroutineClass<unknown, ChannelCoroutine<unknown>>,
): <E>(...parameters: unknown[]) => BufferedChannel<E> {
  function build<E>(
    environment: Environment,
    parent: JobNode | undefined,
    parameters: unknown[],
  ): BufferedChannel<E> {
    const block = parameters.pop()
    const { channel } = startChannelCoroutine(
      name,
      type,
      environment,
      parent,
      readOptions(name, parameters),
      block,
    )
    return channel as BufferedChannel<E>
  }
  addScopeBuilder(
    name,
    (scope) =>
      <E>(...parameters: unknown[]) =>
        build<E>(scope.environment, scope.owner, parameters),
  )
  return (...parameters) => {
    const { environment, owner } = currentFrame(name).launchScope
    return build(environment, owner, parameters)
  }
}

/** Reads `(context?, capacity?, start?)`, a capacity alone, or an options object. */
function readOptions<E>(caller: string, leading: readonly unknown[]): ChannelCoroutineOptions<E> {
  const [first, capacity, start] = leading as [unknown, number?, CoroutineStart?]
  if (leading.length === 1 && typeof first === "number") return { capacity: first }
  if (leading.length !== 1 || !isOptionsObject(first))
    return { context: first as ContextInput, capacity, start }
  checkOptions(caller, first, OPTIONS)
  return first
}

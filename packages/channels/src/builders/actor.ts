import type { Block, ContextInput, CoroutineScope, CoroutineStart } from "@korou/core"
import type { Channel } from "../channel/Channel.ts"
import { ActorCoroutine } from "./ActorCoroutine.ts"
import { defineBuilder } from "./ChannelCoroutine.ts"
import type { ChannelCoroutineOptions } from "./produce.ts"
import type { ReceiveChannel } from "../channel/ReceiveChannel.ts"
import type { SendChannel } from "../channel/SendChannel.ts"

/** What the block of `actor` receives: a scope and the mailbox in one. Its methods survive destructuring. */
export interface ActorScope<in out E> extends CoroutineScope, ReceiveChannel<E> {
  /** The mailbox alone. The actor can send to it too. */
  readonly channel: Channel<E>
}

/** The forms of `actor(context?, capacity?, start?, block)`. */
export interface ActorBuilder {
  <E>(block: Block<ActorScope<E>>): SendChannel<E>
  <E>(
    options: ChannelCoroutineOptions<E> | ContextInput | number,
    block: Block<ActorScope<E>>,
  ): SendChannel<E>
  <E>(context: ContextInput | undefined, capacity: number, block: Block<ActorScope<E>>): SendChannel<E>
  <E>(
    context: ContextInput | undefined,
    capacity: number,
    start: CoroutineStart,
    block: Block<ActorScope<E>>,
  ): SendChannel<E>
}

declare module "@korou/core/kernel" {
  interface ScopeBuilders {
    /** `actor` in this scope. */
    readonly actor: ActorBuilder
  }
}

/**
 * Launches a child that reads a new channel, its mailbox, and returns the sending side. Close that
 * to let the actor finish. The mailbox is cancelled when the actor is cancelled, fails or completes.
 *
 * ```ts
 * const log = actor<string>(function* ({ channel }) { yield* channel.forEach(write) })
 * yield* log.send("started")
 * log.close()
 * ```
 */
export const actor: ActorBuilder = defineBuilder("actor", ActorCoroutine)

import { Scope } from "@korou/core/kernel"
import type { BufferedChannel } from "../channel/BufferedChannel.ts"
import type { Channel } from "../channel/Channel.ts"
import type { ChannelCoroutine } from "./ChannelCoroutine.ts"

/** The scope of a producer or an actor, which also stands for its channel. */
export class ChannelScope<E> extends Scope {
  readonly channel: BufferedChannel<E>

  constructor(coroutine: ChannelCoroutine<E>) {
    super(coroutine)
    this.channel = coroutine.channel
  }
}

/** Gives a scope class these members of its channel, with methods bound so that they survive destructuring. */
export function forwardToChannel(
  type: { readonly prototype: object },
  names: ReadonlyArray<keyof Channel<unknown>>,
): void {
  for (const name of names) {
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: ChannelScope<unknown>): unknown {
        const member: unknown = this.channel[name]
        return typeof member === "function" ? member.bind(this.channel) : member
      },
    })
  }
}

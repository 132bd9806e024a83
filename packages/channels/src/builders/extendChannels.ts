import { BufferedChannel } from "../channel/BufferedChannel.ts"
import type { ChannelExtensions } from "../channel/ReceiveChannel.ts"
import { ActorReceiver } from "./ActorCoroutine.ts"
import { forwardToChannel } from "./ChannelScope.ts"

type Name = keyof ChannelExtensions<unknown>

/** For each member of `ChannelExtensions`, what makes it for the channel that it is read from. */
type Binders = { readonly [N in Name]: <E>(channel: BufferedChannel<E>) => ChannelExtensions<E>[N] }

/** Gives every channel, and the scope of every actor, the members of `ChannelExtensions`. */
export function extendChannels(binders: Binders): void {
  const names = Object.keys(binders) as Name[]
  for (const name of names) {
    const bind: (channel: BufferedChannel<unknown>) => unknown = binders[name]
    Object.defineProperty(BufferedChannel.prototype, name, {
      configurable: true,
      get(this: BufferedChannel<unknown>): unknown {
        return bind(this)
      },
    })
  }
  forwardToChannel(ActorReceiver, names)
}

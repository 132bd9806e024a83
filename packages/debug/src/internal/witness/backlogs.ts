import { BACKLOG } from "@korou/core/hooks"
import { type ChannelGauge, running } from "@korou/core/kernel"
import type { ChannelInfo } from "../../dumpCoroutines.ts"
import { WeakList } from "./WeakList.ts"

/** `Channel.UNLIMITED`, without the channels in a page that has none. */
const UNLIMITED = 2 ** 31 - 1

const channels = new WeakList<ChannelGauge>(() => true)
/** Who was sending when each channel first had a backlog. */
const fillers = new WeakMap<ChannelGauge, string | undefined>()

/** Keeps an eye on `channel`. One that grows has no waiter through which a dump would find it. */
export function backlogged(channel: ChannelGauge): void {
  if (fillers.has(channel)) return
  fillers.set(channel, running.frame?.host.label)
  channels.add(channel)
}

/** The channels that hold many elements now. */
export function backlogs(): ChannelInfo[] {
  return channels
    .members()
    .filter((channel) => channel.buffered >= BACKLOG)
    .map(describeChannel)
}

/** A snapshot of `channel`. */
export function describeChannel(channel: ChannelGauge): ChannelInfo {
  const { label, buffered, capacity } = channel
  const limit = capacity === UNLIMITED ? null : capacity
  return { label, buffered, capacity: limit, filledBy: fillers.get(channel) ?? null }
}

import { badArgument } from "@korou/core/utilities"
import { BufferOverflow } from "./BufferOverflow.ts"

/** The special capacities, with Kotlin's values. */
export const capacities = { RENDEZVOUS: 0, CONFLATED: -1, BUFFERED: -2, UNLIMITED: 2 ** 31 - 1 } as const

/** The keys of `ChannelOptions`. */
export const CHANNEL_OPTIONS: readonly string[] = ["capacity", "onBufferOverflow", "onUndeliveredElement"]

const DEFAULT_BUFFER_SIZE = 64

/** Throws unless a channel can be made with `capacity` and `overflow`. */
export function checkBuffering(caller: string, capacity: number, overflow: BufferOverflow): void {
  if (capacity !== Infinity && !(Number.isInteger(capacity) && capacity >= capacities.BUFFERED)) {
    const expected = "a whole number of at least 0, or Channel.RENDEZVOUS, BUFFERED, CONFLATED or UNLIMITED"
    throw badArgument(caller, "capacity", expected, capacity)
  }
  if (!Object.hasOwn(BufferOverflow, overflow)) {
    throw badArgument(
      caller,
      "onBufferOverflow",
      "BufferOverflow.SUSPEND, DROP_OLDEST or DROP_LATEST",
      overflow,
    )
  }
  if (capacity === capacities.CONFLATED && overflow !== "SUSPEND") {
    throw badArgument(caller, "onBufferOverflow", "left out when capacity is Channel.CONFLATED", overflow)
  }
}

/** How many elements a channel made with these arguments holds. */
export function bufferSize(capacity: number, overflow: BufferOverflow): number {
  if (capacity > 0) return Math.min(capacity, capacities.UNLIMITED)
  if (capacity === capacities.CONFLATED || overflow !== "SUSPEND") return 1
  return capacity === capacities.BUFFERED ? DEFAULT_BUFFER_SIZE : 0
}

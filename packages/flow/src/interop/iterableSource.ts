import type { Suspend } from "@korou/core"
import { pushAll, type Sink } from "../sink/Sink.ts"
import { checkWhole, Reading } from "../support/oneShot.ts"

/** Pushes the elements of a user's iterable, which may be one that can be read only once. */
export function pushIterable<T>(sink: Sink<T>, iterable: Iterable<T>): Suspend<void> {
  return Array.isArray(iterable) ? pushAll(sink, iterable) : pushIterated(sink, iterable)
}

function* pushIterated<T>(sink: Sink<T>, iterable: Iterable<T>): Suspend<void> {
  const iterator = iterable[Symbol.iterator]()
  const reading = new Reading(iterator)
  let isPushing = false
  try {
    for (const element of { [Symbol.iterator]: () => iterator }) {
      reading.gotElement()
      isPushing = true
      const pending = sink.push(element)
      if (pending !== undefined) yield* pending
      isPushing = false
    }
  } catch (cause) {
    if (!isPushing || iterator.return !== undefined) reading.wasCutShort(cause)
    throw cause
  }
  checkWhole(iterator)
}

// A generator or a stream can be read only once. One that was cut short looks, to the next collection, as if
// it had no more to give, and a `retry` would turn half of the data into a success.
import { IllegalStateException } from "@korou/core"
import { nameException } from "@korou/core/utilities"

/** Why each such source was cut short. */
const cutShort = new WeakMap<object, { readonly cause: unknown }>()

class SpentSourceException extends IllegalStateException {}
nameException(SpentSourceException, "IllegalStateException")

/** Whether `error` says that a source cannot be read again. No retry can help with that. */
export function isSpentSource(error: unknown): boolean {
  return error instanceof SpentSourceException
}

/** Throws if `source` has been cut short. */
export function checkWhole(source: object): void {
  const end = cutShort.get(source)
  if (end === undefined) return
  throw new SpentSourceException(
    "asFlow: this source can be read only once, and another collection of it failed or stopped early. " +
      "Open it afresh for each collection: flow(({ emitAll }) => emitAll(asFlow(open()))).",
    end.cause,
  )
}

/** One collection's reading of `source`, which is a stream or an iterator. */
export class Reading {
  private readonly source: object
  /** An earlier reading's end, until an element shows that the source has survived it. */
  private earlier: object | undefined

  constructor(source: object) {
    this.source = source
    this.earlier = cutShort.get(source)
  }

  gotElement(): void {
    if (this.earlier === undefined) return
    if (cutShort.get(this.source) === this.earlier) cutShort.delete(this.source)
    this.earlier = undefined
  }

  wasCutShort(cause: unknown): void {
    if (!cutShort.has(this.source)) cutShort.set(this.source, { cause })
  }
}

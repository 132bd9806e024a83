import type { Suspend } from "@korou/core"
import type { ElementSink } from "@korou/core/hooks"
import { currentFrame } from "@korou/core/kernel"
import type { FrameRecord, Records, Section } from "./Records.ts"
import type { Traces } from "./Traces.ts"

/** Marks, for as long as a collector handles an element, where that element came from. */
export class TracingSink implements ElementSink {
  private readonly downstream: ElementSink
  private readonly records: Records
  private readonly traces: Traces

  constructor(downstream: ElementSink, records: Records, traces: Traces) {
    this.downstream = downstream
    this.records = records
    this.traces = traces
  }

  push(element: never): Suspend<unknown> | undefined {
    const record = this.records.of(currentFrame("collect"))
    const outer = record.handling
    const index = record.receipts.findLastIndex((receipt) => Object.is(receipt.element, element))
    const origin = index < 0 ? outer : (record.receipts.splice(index, 1)[0]?.origin ?? [])
    record.handling = origin
    try {
      const pending = this.downstream.push(element)
      return pending && this.finish(pending, record, origin)
    } catch (failure) {
      this.traces.thrownIn(record, failure)
      throw failure
    } finally {
      record.handling = outer
    }
  }

  private *finish(pending: Suspend<unknown>, record: FrameRecord, origin: readonly Section[]): Suspend<void> {
    const outer = record.handling
    record.handling = origin
    try {
      yield* pending
    } catch (failure) {
      this.traces.thrownIn(record, failure)
      throw failure
    } finally {
      record.handling = outer
    }
  }
}

import { type CompletableJob, IllegalArgumentException, Job, type Suspend } from "@korou/core"
import { show } from "@korou/core/utilities"
import type { Flow } from "@korou/flow"

/** How many elements a flow may send ahead of its collector: the size of Kotlin's default buffer. */
export const FLOW_WINDOW = 64

/** The sending side of a flow's backpressure. */
export class FlowCredit {
  private sent = 0
  private collected = 0
  private arrived: CompletableJob | undefined = undefined

  /** Counts an element as sent. Returns the wait for more credit, if that was the last. */
  spend(): Suspend<void> | undefined {
    return ++this.sent - this.collected < FLOW_WINDOW ? undefined : (this.arrived = Job()).join()
  }

  /** Takes the collector's count of elements. It is a total, so a report may come twice or late. */
  acknowledge(collected: number): void {
    if (collected <= this.collected) return
    this.collected = collected
    this.arrived?.complete()
  }
}

/** Throws unless the function `name` gave a flow exactly if one was asked for, through `receiver.flow`. */
export function checkResultKind(receiver: string, name: string, result: unknown, isFlow: boolean): void {
  const givesFlow = typeof (result as Partial<Flow<unknown>> | null | undefined)?.collect === "function"
  if (givesFlow === isFlow) return
  throw new IllegalArgumentException(
    isFlow
      ? `${receiver}.flow: "${name}" must return a Flow, but returned ${show(result)}. Use ${receiver}.run for one value.`
      : `${receiver}.run: "${name}" returns a Flow. Use ${receiver}.flow for it.`,
  )
}

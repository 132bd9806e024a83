import type { Suspend } from "@korou/core"
import type { MutableStateFlow } from "@korou/flow"
import type { Activation } from "../hosting/Activation.ts"
import type { Runner } from "../hosting/Runner.ts"
import type { Message } from "../wire.ts"

/** Whoever sent a request, and hears what became of it. */
export interface Sender {
  readonly type: string
  readonly entityId: string
  /** The entity whose method, block or cleanup waits for the reply, and that cannot move until then. */
  readonly origin?: Activation | undefined
  onReply(reply: Message): void
  /** No more replies will come. `reason` completes "... is unavailable: ". */
  onLost(reason: string, cause?: unknown): void
}

/** Gives up on a request, which cancels it without a wait. After the last reply it does nothing. */
export type Abandon = () => void

/** Takes requests to the entities, wherever they are. */
export interface Link {
  /** What this process hosts. */
  readonly runner: Runner
  readonly readiness: MutableStateFlow<boolean>
  open(): Suspend<void>
  send(request: Message, sender: Sender): Abandon
  /** Ends what `open` began, however far that came. */
  close(): Suspend<void>
}

export const SHUT_DOWN = "the withCluster around this call has ended, or is ending."

export function notHosted(type: string): string {
  return `no runner hosts the type "${type}". List it in withCluster's \`host\`.`
}

import { KorouException, nameException } from "@korou/core/utilities"

/**
 * An entity could not be reached, or was lost during a call or a flow. The call may have run, in
 * whole or in part. Calling again later is reasonable.
 */
export class EntityUnavailableException extends KorouException {}
nameException(EntityUnavailableException, "EntityUnavailableException")

/** An entity already had 4,096 calls waiting, and refused this one. */
export class MailboxFullException extends KorouException {}
nameException(MailboxFullException, "MailboxFullException")

/** How messages and coroutine dumps name an entity: as the code that refers to it, `room("lobby")`. */
export function entityLabel(type: string, id: string): string {
  return `${type}(${JSON.stringify(id)})`
}

/** The exception for the entity `label`. `reason` completes "... is unavailable: ". */
export function unavailable(label: string, reason: string, cause?: unknown): EntityUnavailableException {
  return new EntityUnavailableException(`${label} is unavailable: ${reason}`, cause)
}

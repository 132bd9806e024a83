import { IllegalArgumentException, IllegalStateException } from "@korou/core"
import { notCloneable, type PackedThrow, packThrow, unpackThrow, withSharedClasses } from "@korou/remote"
import { copyAsBody, readBody, writeBody } from "./bodies.ts"
import { EntityUnavailableException, MailboxFullException } from "./exceptions.ts"

/** A version byte, a byte for the kind, then the body. */
export type Message = Uint8Array

/** Raise it with any change to the kinds or their bodies. */
const VERSION = 1
const HEADER_BYTES = 2
export const MAX_MESSAGE_BYTES: number = 1024 * 1024

// Requests.
export const CALL = 1
export const COLLECT = 2
export const CANCEL = 3
export const CREDIT = 4
/** Asks only whether a runner serves the shard. */
export const PROBE = 5

// Replies. A flow gets OPENED and its ELEMENTs before the one that ends it.
export const OPENED = 6
export const ELEMENT = 7
export const RETURNED = 8
export const THREW = 9
/** This runner does not serve the entity any more: send the request again. */
export const MOVED = 10

/** The body of CALL and COLLECT. `waiters` are the entities that cannot go on until it has ended. */
export type Invocation = [
  callId: string,
  entityId: string,
  method: string,
  args: unknown[],
  ...waiters: string[],
]
export type Cancellation = [callId: string, message: string]
export type Credit = [callId: string, collected: number]

const CLASSES = withSharedClasses({ EntityUnavailableException, MailboxFullException })

/** A message whose body is `undefined`. */
export function signal(kind: number): Message {
  return Uint8Array.of(VERSION, kind)
}

/** Throws if `body` cannot be cloned or is too large. `subject` then names it, as in `the result of "get"`. */
export function encode(kind: number, body: unknown, subject: () => string): Message {
  if (body === undefined) return signal(kind)
  let message: Message
  try {
    message = writeBody(body, HEADER_BYTES)
  } catch (failure) {
    throw notCloneable(subject(), "entities and their callers", failure)
  }
  if (message.length > MAX_MESSAGE_BYTES) {
    throw new IllegalArgumentException(
      `${subject()} would take ${message.length} bytes, and a message may have at most ${MAX_MESSAGE_BYTES} (1 MiB). Send it in parts, or store it and send its key.`,
    )
  }
  message[0] = VERSION
  message[1] = kind
  return message
}

/** The reply for a throw. One that cannot be sent is replaced by the reason. */
export function encodeThrow(thrown: unknown): Message {
  try {
    return encode(
      THREW,
      packThrow(thrown, CLASSES, copyAsBody),
      () => `What the entity threw (${String(thrown).slice(0, 200)})`,
    )
  } catch (failure) {
    return encodeThrow(failure)
  }
}

/** Undefined for a message of another version. */
export function kindOf(message: Message): number | undefined {
  return message[0] === VERSION ? message[1] : undefined
}

/** Throws for a message of another version. */
export function bodyOf(message: Message): unknown {
  if (message[0] !== VERSION) {
    throw new IllegalStateException(
      `korou/cluster got a message of version ${message[0]}, and speaks version ${VERSION}. Run the same release of korou in every process.`,
    )
  }
  return message.length === HEADER_BYTES ? undefined : readBody(message, HEADER_BYTES)
}

/** What a THREW carries. */
export function thrownBy(message: Message): unknown {
  return unpackThrow(bodyOf(message) as PackedThrow, CLASSES)
}

/** Whether more replies follow this one. */
export function hasSequel(reply: Message): boolean {
  const kind = kindOf(reply)
  return kind === OPENED || kind === ELEMENT
}

import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"

/** Puts `text` in place of the characters from `start` to `end`. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

/** One mistake. `data` fills the `{{gaps}}` of its message. */
export interface Finding<MessageId extends string = string> {
  readonly node: ts.Node
  readonly messageId: MessageId
  readonly data?: Readonly<Record<string, string>>
  /** Edits in source order, to be made together. */
  readonly fix?: readonly Edit[] | undefined
}

/** A rule that uses types. ESLint and `korou-lint` run the same ones. */
export interface Check<MessageId extends string = string> {
  readonly description: string
  readonly messages: Readonly<Record<MessageId, string>>
  find(code: Code): Iterable<Finding<MessageId>>
}

/** An edit that adds `text` at `position`. */
export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text }
}

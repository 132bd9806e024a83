/** A note as the upstream has it. Each write there raises `version`. */
export interface RemoteNote {
  readonly id: string
  readonly text: string
  readonly version: number
  /** Marks what is left of a deleted note, which tells the other services to drop theirs. */
  readonly deleted?: true
}

/** The `Prefer` header with which a list includes deleted notes. A client that knows of none must not get them. */
export const WITH_DELETED = "deleted-notes"

/** A note as this service has it. It is `pending` while the upstream lacks its latest edit. */
export interface Note {
  readonly id: string
  readonly text: string
  readonly pending: boolean
}

/** Whether `id` can name a note, and so stand in a URL as it is. */
export function isId(id: unknown): id is string {
  return typeof id === "string" && /^[\w-]{1,64}$/.test(id)
}

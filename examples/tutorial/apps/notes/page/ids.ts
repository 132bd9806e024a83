// A note that the page makes has its time in its id. One made through the API may have any name.
import type { Note } from "../Note.ts"

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" })

/** An id for a note made now. */
export function newId(): string {
  return `${Date.now()}-${crypto.randomUUID().slice(0, 8)}`
}

function timeOf(id: string): number {
  return Number(/^(\d{13})-[\da-f]{8}$/.exec(id)?.[1] ?? 0)
}

/** When the note was made, or else its name. */
export function labelOf({ id }: Note): string {
  return timeOf(id) === 0 ? id : DATE.format(timeOf(id))
}

/** Sorts the page's own notes by age, before the named ones. */
export function newestFirst(left: Note, right: Note): number {
  return timeOf(right.id) - timeOf(left.id)
}

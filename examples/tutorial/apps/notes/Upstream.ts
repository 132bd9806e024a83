import { awaitPromise, type Suspend, withTimeoutOrNull } from "korou"
import { isId, type RemoteNote, WITH_DELETED } from "./Note.ts"

/** The upstream is up, but will not take this request. */
export class RefusedError extends Error {}

/** The client of the upstream's HTTP API. Cancelling a call aborts its request. */
export class Upstream {
  private readonly base: string
  private readonly timeout: number

  constructor(url: string, timeout: number) {
    this.base = url.replace(/\/$/, "")
    this.timeout = timeout
  }

  /** The notes, with the deleted ones if the upstream keeps those. */
  *list(): Suspend<RemoteNote[]> {
    const notes = yield* this.request("/notes", { method: "GET", headers: { prefer: WITH_DELETED } })
    if (!Array.isArray(notes)) throw new Error("The upstream sent something other than a list of notes")
    return notes.map(checkNote)
  }

  *put(id: string, text: string): Suspend<RemoteNote> {
    return checkNote(yield* this.request(`/notes/${id}`, { method: "PUT", body: text }))
  }

  /** Returns the version of the deletion, or null if the upstream gives none. */
  *delete(id: string): Suspend<number | null> {
    const { version }: Record<string, unknown> = Object(
      yield* this.request(`/notes/${id}`, { method: "DELETE" }),
    )
    return isVersion(version) ? version : null
  }

  private *request(path: string, init: RequestInit): Suspend<unknown> {
    const exchange = async (signal: AbortSignal) => {
      const response = await fetch(this.base + path, { ...init, signal, redirect: "error" })
      return { status: response.status, body: await response.text() }
    }
    const answer = yield* withTimeoutOrNull(this.timeout, () => awaitPromise(exchange))
    if (answer === null) throw new Error(`The upstream did not answer in ${this.timeout} ms`)
    const { status, body } = answer
    if (status < 300) return body === "" ? null : JSON.parse(body)
    const problem = `The upstream answered ${status} to ${init.method} ${path}`
    throw status < 500 && status !== 429 ? new RefusedError(problem) : new Error(problem)
  }
}

function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value)
}

function checkNote(value: unknown): RemoteNote {
  const { id, text, version, deleted }: Record<string, unknown> = Object(value)
  if (isId(id) && typeof text === "string" && isVersion(version))
    return deleted === true ? { id, text: "", version, deleted } : { id, text, version }
  throw new Error("The upstream sent a note without a valid id, text and version")
}

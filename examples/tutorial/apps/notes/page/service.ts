// The page's client of the notes service.
import { awaitPromise, callbackFlow, type Flow, type Suspend, withTimeoutOrNull } from "korou"
import type { Note } from "../Note.ts"

/** One event of `GET /events`. */
export interface Update {
  readonly status: "loading" | "success" | "error"
  readonly notes: readonly Note[]
}

/** The service cannot be reached, or refused. The message is for the user. */
export class ServiceError extends Error {}

const UNREACHABLE = "The service cannot be reached"

/** The notes, now and after each change. It fails with `ServiceError` when the connection is lost. */
export function updates(): Flow<Update> {
  return callbackFlow<Update>(function* ({ trySend, close, awaitClose }) {
    const events = new EventSource("/events")
    const fail = (): boolean => close(new ServiceError(UNREACHABLE))
    events.onmessage = ({ data }: MessageEvent<string>) => trySend(JSON.parse(data) as Update)
    events.onerror = fail
    // A connection can outlive its network for minutes.
    addEventListener("offline", fail)
    yield* awaitClose(() => {
      events.close()
      removeEventListener("offline", fail)
    })
  }).conflate()
}

/** Saves a note's text. */
export function* saveNote(id: string, text: string): Suspend<void> {
  yield* request(id, { method: "PUT", body: text })
}

/** Deletes a note, if nobody else has. */
export function* deleteNote(id: string): Suspend<void> {
  yield* request(id, { method: "DELETE" })
}

function* request(id: string, init: RequestInit): Suspend<void> {
  const exchange = async (signal: AbortSignal): Promise<string | undefined> => {
    try {
      const response = await fetch(`/notes/${id}`, { ...init, signal })
      const { error } = (await response.json()) as { error?: string }
      return response.status === 404 ? undefined : error
    } catch {
      return UNREACHABLE
    }
  }
  const problem = yield* withTimeoutOrNull("10 seconds", () => awaitPromise(exchange))
  if (problem !== undefined) throw new ServiceError(problem ?? "The service did not answer")
}

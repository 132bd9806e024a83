import type { RequestListener } from "node:http"
import { readText, router } from "./http.ts"
import { type RemoteNote, WITH_DELETED } from "./Note.ts"

/** A server for the service to sync with. It keeps its notes in memory, and the last write wins. */
export function demoUpstream(): RequestListener {
  const notes = new Map<string, RemoteNote>([
    ["welcome", { id: "welcome", text: "Hello from upstream", version: 1 }],
  ])

  function write(note: Omit<RemoteNote, "version">): RemoteNote {
    // From the clock, so that versions go on rising after a restart.
    const written = { ...note, version: Math.max(Date.now(), (notes.get(note.id)?.version ?? 0) + 1) }
    notes.set(note.id, written)
    return written
  }

  return router({
    *"GET /notes"({ request }) {
      return [...notes.values()].filter(({ deleted }) => !deleted || request.headers.prefer === WITH_DELETED)
    },

    *"PUT /notes/:id"({ request, id }) {
      return write({ id, text: yield* readText(request) })
    },

    *"DELETE /notes/:id"({ id }) {
      return write({ id, text: "", deleted: true })
    },
  })
}

import type { RequestListener } from "node:http"
import { readText, router } from "./http.ts"
import type { RemoteNote } from "./Note.ts"

/** A server for the service to sync with. It keeps its notes in memory, and the last write wins. */
export function demoUpstream(): RequestListener {
  const notes = new Map<string, RemoteNote>([
    ["welcome", { id: "welcome", text: "Hello from upstream", version: 1 }],
  ])
  return router({
    *"GET /notes"() {
      return [...notes.values()]
    },

    *"PUT /notes/:id"({ request, id }) {
      const text = yield* readText(request)
      // From the clock, so that versions go on rising after a restart.
      const note = { id, text, version: Math.max(Date.now(), (notes.get(id)?.version ?? 0) + 1) }
      notes.set(id, note)
      return note
    },
  })
}

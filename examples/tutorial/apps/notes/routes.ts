import type { RequestListener } from "node:http"
import { type CoroutineScope, MutableStateFlow } from "korou"
import { sendEvents } from "korou/node"
import type { Resource } from "korou/patterns"
import { describe } from "../commandLine.ts"
import { HttpError, readText, router } from "./http.ts"
import type { Note } from "./Note.ts"
import type { NoteRepository } from "./NoteRepository.ts"
import type { NoteStore } from "./NoteStore.ts"
import { pageRoutes } from "./pageRoutes.ts"

function present({ status, data, error }: Resource<Note[]>) {
  return { status, notes: data, error: status === "error" ? describe(error) : null }
}

/** The service's HTTP API and its page. What its clients share runs in `scope`. */
export function notesApi(
  scope: CoroutineScope,
  store: NoteStore,
  repository: NoteRepository,
  debounce: number,
): RequestListener {
  // However many clients listen, there is one refresh loop, and it stops 5 s after the last has left.
  const live = repository
    .liveNotes()
    .map((resource) => JSON.stringify(present(resource)))
    .stateInDelayed(null, scope)
  const searches = new Map<string, MutableStateFlow<string>>()

  return router({
    ...pageRoutes(scope),

    *"GET /notes"() {
      return present(yield* repository.notes().first(({ status }) => status !== "loading"))
    },

    *"PUT /notes/:id"({ request, id }) {
      const text = yield* readText(request)
      store.edit(id, text)
      return { id, text, pending: true }
    },

    *"DELETE /notes/:id"({ id }) {
      if (!store.delete(id)) throw new HttpError(404, `There is no note ${id}`)
      return { id, deleted: true, pending: true }
    },

    "GET /events": ({ response }) => sendEvents(response, live.filterNotNull()),

    *"GET /search/:id"({ response, id }) {
      if (searches.has(id)) throw new HttpError(409, `The search ${id} is already open`)
      const typed = MutableStateFlow("")
      const results = typed
        .debounce(debounce)
        .flatMapLatest((query) => store.search(query).map((notes) => JSON.stringify({ query, notes })))
      searches.set(id, typed)
      try {
        yield* sendEvents(response, results)
      } finally {
        searches.delete(id)
      }
    },

    *"PUT /search/:id"({ request, id }) {
      const query = yield* readText(request)
      const typed = searches.get(id)
      if (typed === undefined) throw new HttpError(404, `Open the search first, with GET /search/${id}`)
      typed.value = query
      return { query }
    },
  })
}

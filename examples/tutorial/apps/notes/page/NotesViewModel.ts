import { combine, delay, type Flow, MutableStateFlow, type StateFlow, type Suspend } from "korou"
import { flowWithLifecycle, ViewModel } from "korou/patterns"
import { pageLifecycle } from "korou/react"
import type { Note } from "../Note.ts"
import { newestFirst, newId } from "./ids.ts"
import { deleteNote, saveNote, ServiceError, type Update, updates } from "./service.ts"

/** How far the page can reach: the upstream, only the service, or neither. */
export type Connection = "connecting" | "online" | "no upstream" | "no service"

interface Library {
  readonly connection: Connection
  /** Null until the service has answered. */
  readonly notes: readonly Note[] | null
}

/** What the page shows: the notes that contain `query`, out of `total`. */
export interface Screen extends Library {
  readonly query: string
  readonly total: number
}

const NOTHING_YET: Library = { connection: "connecting", notes: null }

/** The page's state and actions. It knows nothing of the DOM. */
export class NotesViewModel extends ViewModel {
  /** The search box, as typed. */
  readonly query = MutableStateFlow("")
  /** Why the last change was not made. */
  readonly problem = MutableStateFlow<string | null>(null)

  readonly screen: StateFlow<Screen> = combine(
    library(),
    this.query.debounce((query) => (query === "" ? 0 : 200)),
    search,
  ).stateInDelayed(search(NOTHING_YET, ""), this.viewModelScope)

  /** Saves a note, a new one if `id` is null, and says whether that worked. */
  save(id: string | null, text: string): Suspend<boolean> {
    return this.attempt("saved", () => saveNote(id ?? newId(), text))
  }

  delete(id: string): void {
    this.viewModelScope.launch(() => this.attempt("deleted", () => deleteNote(id)))
  }

  private *attempt(outcome: string, change: () => Suspend<void>): Suspend<boolean> {
    this.problem.value = null
    try {
      yield* change()
      return true
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error
      this.problem.value = `${error.message}, so the note was not ${outcome}.`
      return false
    }
  }
}

/** The live notes. A hidden tab gives up its connection, and a lost one is tried again each second. */
function library(): Flow<Library> {
  return updates()
    .retryWhen<null>(function* (error, _attempt, { emit }) {
      if (!(error instanceof ServiceError)) return false
      yield* emit(null)
      yield* delay("1 second")
      return true
    })
    .pipe(flowWithLifecycle(pageLifecycle()))
    .scan(NOTHING_YET, follow)
}

function follow(before: Library, update: Update | null): Library {
  if (update === null) return { ...before, connection: "no service" }
  // A refresh that is under way says nothing new of the upstream, and must not make the banner blink.
  const unchanged = before.connection === "no service" ? "connecting" : before.connection
  const connections = { loading: unchanged, success: "online", error: "no upstream" } as const
  return { connection: connections[update.status], notes: update.notes.toSorted(newestFirst) }
}

function search({ connection, notes }: Library, query: string): Screen {
  const wanted = query.toLowerCase()
  const found = notes?.filter(({ text }) => text.toLowerCase().includes(wanted)) ?? null
  return { connection, notes: found, query, total: notes?.length ?? 0 }
}

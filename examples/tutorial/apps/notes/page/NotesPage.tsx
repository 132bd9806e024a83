import { useStateFlow, useViewModel } from "korou/react"
import type { ReactNode } from "react"
import { Editor } from "./Editor.tsx"
import { NoteCard } from "./NoteCard.tsx"
import { type Connection, NotesViewModel, type Screen } from "./NotesViewModel.ts"

const BANNERS: Partial<Record<Connection, string>> = {
  "no upstream": "Changes are saved on this computer, and will sync when the upstream is back.",
  "no service": "The notes service cannot be reached, so nothing can be saved. Reconnecting…",
}

/** The whole page. */
export function NotesPage(): ReactNode {
  const model = useViewModel(() => new NotesViewModel())
  const screen = useStateFlow(model.screen)
  const query = useStateFlow(model.query)
  const problem = useStateFlow(model.problem)
  const banner = BANNERS[screen.connection]

  return (
    <main>
      <header>
        <h1>Notes</h1>
        <span className="summary" data-connection={screen.connection}>
          {summaryOf(screen)}
        </span>
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={query}
          onChange={(event) => (model.query.value = event.target.value)}
        />
      </header>
      <div className="notices">
        {banner !== undefined && (
          <p className="notice" role="status">
            <strong>Offline.</strong> {banner}
          </p>
        )}
        {problem !== null && (
          <p className="notice problem" role="alert">
            {problem}
            <button onClick={() => (model.problem.value = null)}>Dismiss</button>
          </p>
        )}
      </div>
      <section className="card">
        <Editor label="New note" action="Add" initial="" save={(text) => model.save(null, text)} />
      </section>
      <ul>
        {screen.notes?.map((note) => (
          <NoteCard key={note.id} note={note} query={screen.query} model={model} />
        ))}
      </ul>
      {screen.notes?.length === 0 && (
        <p className="empty">
          {screen.total === 0 ? "No notes yet." : `No note contains “${screen.query}”.`}
        </p>
      )}
    </main>
  )
}

function summaryOf({ notes, query, total }: Screen): string {
  if (notes === null) return "Connecting…"
  const all = total === 1 ? "1 note" : `${total} notes`
  return query === "" ? all : `${notes.length} of ${all}`
}

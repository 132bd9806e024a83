import { type ReactNode, useState } from "react"
import type { Note } from "../Note.ts"
import { Editor } from "./Editor.tsx"
import { labelOf } from "./ids.ts"
import type { NotesViewModel } from "./NotesViewModel.ts"

interface NoteCardProps {
  readonly note: Note
  readonly query: string
  readonly model: NotesViewModel
}

/** One note, with the search's matches marked. */
export function NoteCard({ note, query, model }: NoteCardProps): ReactNode {
  const [isEditing, setEditing] = useState(false)
  if (isEditing) {
    return (
      <li className="card">
        <Editor
          label="Text"
          action="Save"
          initial={note.text}
          save={(text) => model.save(note.id, text)}
          onClose={() => setEditing(false)}
        />
      </li>
    )
  }
  return (
    <li className="card">
      <p className="text">{marked(note.text, query)}</p>
      <footer>
        <span className="label">{labelOf(note)}</span>
        {note.pending && <span className="pending">Not synced</span>}
        <div className="actions">
          <button onClick={() => setEditing(true)}>Edit</button>
          <button className="danger" onClick={() => model.delete(note.id)}>
            Delete
          </button>
        </div>
      </footer>
    </li>
  )
}

function marked(text: string, query: string): ReactNode {
  if (query === "") return text
  const literal = query.replaceAll(/[$()*+.?[\\\]^{|}]/g, "\\$&")
  return text
    .split(new RegExp(`(${literal})`, "iu"))
    .map((part, index) => (index % 2 === 0 ? part : <mark key={index}>{part}</mark>))
}

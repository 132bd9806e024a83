import type { DatabaseSync } from "node:sqlite"
import { type Flow, MutableStateFlow } from "korou"
import { inTransaction } from "./database.ts"
import type { Note, RemoteNote } from "./Note.ts"

/** A note's latest text, and how many local edits led to it. */
export interface UnsentNote {
  readonly id: string
  readonly text: string
  readonly edits: number
}

/** The one source of truth. A query is a flow that reads at once, and again after each write. */
export class NoteStore {
  private readonly database: DatabaseSync
  private readonly writes = MutableStateFlow(0)

  constructor(database: DatabaseSync) {
    this.database = database
    // SQLite's own lower() knows only ASCII.
    database.function("fold_case", { deterministic: true }, (text) => String(text).toLowerCase())
  }

  /** Every note, by id. */
  all(): Flow<Note[]> {
    return this.search("")
  }

  /** The notes that contain `text`, in either case. Unlike LIKE, `instr` has no wildcards. */
  search(text: string): Flow<Note[]> {
    const sql = `SELECT id, text, unsent_edits FROM notes
      WHERE :text = '' OR instr(fold_case(text), fold_case(:text)) > 0 ORDER BY id`
    return this.observe(() =>
      this.database
        .prepare(sql)
        .all({ text })
        .map((row) => ({ id: String(row.id), text: String(row.text), pending: row.unsent_edits !== 0 })),
    )
  }

  /** The notes that the upstream has yet to get. */
  unsent(): Flow<UnsentNote[]> {
    return this.observe(() =>
      this.database
        .prepare("SELECT id, text, unsent_edits FROM notes WHERE unsent_edits > 0 ORDER BY id")
        .all()
        .map((row) => ({ id: String(row.id), text: String(row.text), edits: Number(row.unsent_edits) })),
    )
  }

  /** Saves a local edit. The text and the duty to send it are one row, and on the disk when this returns. */
  edit(id: string, text: string): void {
    const sql = `INSERT INTO notes (id, text, unsent_edits) VALUES (?, ?, 1)
      ON CONFLICT (id) DO UPDATE SET text = excluded.text, unsent_edits = unsent_edits + 1`
    this.write(() => this.database.prepare(sql).run(id, text))
  }

  /** Records that the upstream took `note` as `version`. Edits made since it was read stay unsent. */
  markSent(note: UnsentNote, version: number): void {
    const sql = "UPDATE notes SET version = ?, unsent_edits = unsent_edits - ? WHERE id = ?"
    this.write(() => this.database.prepare(sql).run(version, note.edits, note.id))
  }

  /** Takes in the upstream's notes, except over an unsent edit or a later version. */
  merge(notes: readonly RemoteNote[]): void {
    const upsert = this.database.prepare(`INSERT INTO notes (id, text, version) VALUES (?, ?, ?)
      ON CONFLICT (id) DO UPDATE SET text = excluded.text, version = excluded.version
      WHERE unsent_edits = 0 AND version < excluded.version`)
    this.write(() => notes.forEach(({ id, text, version }) => upsert.run(id, text, version)))
  }

  private observe<Row>(read: () => Row[]): Flow<Row[]> {
    return this.writes.map(read).distinctUntilChanged()
  }

  private write(change: () => void): void {
    inTransaction(this.database, change)
    this.writes.update((count) => count + 1)
  }
}

import type { DatabaseSync } from "node:sqlite"
import { type Flow, MutableStateFlow } from "korou"
import { inTransaction } from "./database.ts"
import type { Note, RemoteNote } from "./Note.ts"

/** A note's latest text, or null if it was deleted, and how many local edits led to that. */
export interface UnsentNote {
  readonly id: string
  readonly text: string | null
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
      WHERE NOT deleted AND (:text = '' OR instr(fold_case(text), fold_case(:text)) > 0) ORDER BY id`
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
        .prepare("SELECT id, text, deleted, unsent_edits FROM notes WHERE unsent_edits > 0 ORDER BY id")
        .all()
        .map((row) => ({
          id: String(row.id),
          text: row.deleted ? null : String(row.text),
          edits: Number(row.unsent_edits),
        })),
    )
  }

  /** Saves a local edit. The text and the duty to send it are one row, and on the disk when this returns. */
  edit(id: string, text: string): void {
    const sql = `INSERT INTO notes (id, text, unsent_edits) VALUES (?, ?, 1)
      ON CONFLICT (id) DO UPDATE SET text = excluded.text, deleted = 0, unsent_edits = unsent_edits + 1`
    this.write(() => this.database.prepare(sql).run(id, text))
  }

  /** Deletes a note, as durably as `edit` saves one. False if there is none. */
  delete(id: string): boolean {
    const sql = `UPDATE notes SET text = '', deleted = 1, unsent_edits = unsent_edits + 1
      WHERE id = ? AND NOT deleted`
    let found = false
    this.write(() => (found = this.database.prepare(sql).run(id).changes > 0))
    return found
  }

  /** Records that the upstream took `note`, as `version` if it gave one. Edits made since it was read stay unsent. */
  markSent(note: UnsentNote, version: number | null): void {
    const sql =
      "UPDATE notes SET version = coalesce(?, version), unsent_edits = unsent_edits - ? WHERE id = ?"
    this.write(() => this.database.prepare(sql).run(version, note.edits, note.id))
  }

  /** Takes in the upstream's notes and deletions, except over an unsent edit or a later version. */
  merge(notes: readonly RemoteNote[]): void {
    const upsert = this.database.prepare(`INSERT INTO notes (id, text, version, deleted) VALUES (?, ?, ?, ?)
      ON CONFLICT (id) DO UPDATE SET text = excluded.text, version = excluded.version, deleted = excluded.deleted
      WHERE unsent_edits = 0 AND version < excluded.version`)
    this.write(() =>
      notes.forEach(({ id, text, version, deleted }) => upsert.run(id, text, version, deleted ? 1 : 0)),
    )
  }

  private observe<Row>(read: () => Row[]): Flow<Row[]> {
    return this.writes.map(read).distinctUntilChanged()
  }

  private write(change: () => void): void {
    inTransaction(this.database, change)
    this.writes.update((count) => count + 1)
  }
}

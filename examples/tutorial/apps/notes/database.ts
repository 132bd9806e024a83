import { DatabaseSync } from "node:sqlite"

/** Entry n takes a file from schema version n to n + 1. Add to the end, and never edit one. */
const MIGRATIONS = [
  `CREATE TABLE notes (
    id TEXT PRIMARY KEY,
    text TEXT NOT NULL,
    version INTEGER NOT NULL DEFAULT 0,
    unsent_edits INTEGER NOT NULL DEFAULT 0
  ) STRICT`,
  // A deleted note keeps its row, without the text, so that a stale list cannot bring it back.
  "ALTER TABLE notes ADD COLUMN deleted INTEGER NOT NULL DEFAULT 0",
]

/** Opens or creates the notes file, at the current schema. It throws for a file that it must not touch. */
export function openDatabase(path: string): DatabaseSync {
  const database = new DatabaseSync(path)
  try {
    // Observable queries see only this process's writes, so no other may have the file.
    database.exec("PRAGMA locking_mode = EXCLUSIVE")
    // A commit returns only once it is on the disk.
    database.exec("PRAGMA synchronous = FULL")
    inTransaction(database, () => migrate(database))
    return database
  } catch (error) {
    database.close()
    throw error
  }
}

/** Runs `write`, and keeps all of its changes or none. */
export function inTransaction(database: DatabaseSync, write: () => void): void {
  database.exec("BEGIN EXCLUSIVE")
  try {
    write()
    database.exec("COMMIT")
  } finally {
    if (database.isTransaction) database.exec("ROLLBACK")
  }
}

function migrate(database: DatabaseSync): void {
  const version = Number(database.prepare("PRAGMA user_version").get()?.user_version)
  const current = MIGRATIONS.length
  if (version > current)
    throw new Error(
      `its schema version is ${version}, and this program knows only up to ${current}. ` +
        "Update the program, or pass another file with --db.",
    )
  const has = (pattern: string) =>
    database.prepare("SELECT 1 FROM sqlite_schema WHERE name GLOB ?").get(pattern)
  if (version > 0 ? !has("notes") : version < 0 || has("*"))
    throw new Error("it belongs to another program. Pass another file with --db.")
  if (version === current) return
  for (const migration of MIGRATIONS.slice(version)) database.exec(migration)
  // A pragma takes no parameter.
  database.exec(`PRAGMA user_version = ${current}`)
}

import { createHash } from "node:crypto"
import { closeSync, openSync, readSync } from "node:fs"
import { ensureActive } from "korou"

const buffer = Buffer.allocUnsafe(1 << 20)

/** The SHA-256 of a file. It runs on a worker thread, and notices cancellation between chunks. */
export function hashFile(path: string): string {
  const hash = createHash("sha256")
  const file = openSync(path, "r")
  try {
    for (let size = readSync(file, buffer); size > 0; size = readSync(file, buffer)) {
      ensureActive()
      hash.update(buffer.subarray(0, size))
    }
    return hash.digest("hex")
  } finally {
    closeSync(file)
  }
}

import { lstat, readdir } from "node:fs/promises"
import { join } from "node:path"
import {
  awaitPromise,
  coroutineScope,
  type Flow,
  MutableStateFlow,
  produce,
  type SendChannel,
  type StateFlow,
  type Suspend,
} from "korou"
import type { WorkerPool } from "korou/node"
import { pipeline, suspendRunCatching } from "korou/patterns"

/** Counts of files. `queued` of those `seen` share a size with another, and `hashed` of these are done. */
export interface Progress {
  readonly seen: number
  readonly queued: number
  readonly hashed: number
  readonly unreadable: number
}

/** Files with the same content, of `size` bytes each. */
export interface Group {
  readonly size: number
  readonly paths: readonly string[]
}

interface File {
  readonly path: string
  readonly size: number
  /** Shared by hard links to one file. */
  readonly inode: string
}

type Pool = WorkerPool<typeof import("./tasks.ts")>

/** One search: walk, measure, keep the files that share a size, hash them, and group them. */
export class Finder {
  private readonly counts = MutableStateFlow<Progress>({ seen: 0, queued: 0, hashed: 0, unreadable: 0 })
  private readonly byDigest = new Map<string, Group & { paths: string[] }>()
  private readonly pool: Pool
  private readonly onUnreadable: (path: string, code: string) => void
  readonly progress: StateFlow<Progress> = this.counts.asStateFlow()

  constructor(pool: Pool, onUnreadable: (path: string, code: string) => void) {
    this.pool = pool
    this.onUnreadable = onUnreadable
  }

  /** Searches `folder`. Every stage is bounded, so the walk waits while the hashing is behind. */
  search(folder: string): Suspend<void> {
    return coroutineScope(() => {
      const paths = produce<string>(64, (channel) => this.walk(folder, channel))
      const files = pipeline(paths)
        .via((path) => this.measure(path), { concurrency: 8 })
        .filter((file) => file !== null)
      const candidates = sharingASize(files.asFlow()).onEach(() => this.count("queued"))
      return pipeline(candidates)
        .via((file) => this.hash(file), { concurrency: this.pool.size * 2, ordered: false })
        .into(({ file, digest }) => this.record(file, digest))
    })
  }

  /** The duplicates found so far, those that waste the most space first. */
  groups(): Group[] {
    return [...this.byDigest.values()]
      .filter(({ paths }) => paths.length > 1)
      .map(({ size, paths }) => ({ size, paths: paths.toSorted() }))
      .sort((a, b) => wasted(b) - wasted(a) || (String(a.paths[0]) < String(b.paths[0]) ? -1 : 1))
  }

  /** Sends the regular files under `folder`. Symbolic links are not followed, so it cannot loop. */
  private *walk(folder: string, paths: SendChannel<string>): Suspend<void> {
    const entries =
      (yield* this.orReport(
        folder,
        awaitPromise(() => readdir(folder, { withFileTypes: true })),
      )) ?? []
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (entry.isDirectory()) yield* this.walk(join(folder, entry.name), paths)
      else if (entry.isFile()) yield* paths.send(join(folder, entry.name))
    }
  }

  private *measure(path: string): Suspend<File | null> {
    const stats = yield* this.orReport(
      path,
      awaitPromise(() => lstat(path, { bigint: true })),
    )
    this.count("seen")
    if (stats === null || !stats.isFile() || stats.size === 0n) return null
    return { path, size: Number(stats.size), inode: `${stats.dev}:${stats.ino}` }
  }

  private *hash(file: File): Suspend<{ file: File; digest: string | null }> {
    return { file, digest: yield* this.orReport(file.path, this.pool.run("hashFile", file.path)) }
  }

  private record({ path, size }: File, digest: string | null): void {
    this.count("hashed")
    if (digest === null) return
    const group = this.byDigest.get(digest) ?? { size, paths: [] }
    group.paths.push(path)
    this.byDigest.set(digest, group)
  }

  /** What `read` gives, or null once the system's refusal has been reported. Any other failure ends the search. */
  private *orReport<T>(path: string, read: Suspend<T>): Suspend<T | null> {
    const result = yield* suspendRunCatching(() => read)
    return result.getOrElse((error) => {
      if (!(error instanceof Error && "syscall" in error && "code" in error)) throw error
      this.count("unreadable")
      this.onUnreadable(path, String(error.code))
      return null
    })
  }

  private count(name: keyof Progress): void {
    this.counts.update((counts) => ({ ...counts, [name]: counts[name] + 1 }))
  }
}

/** The bytes that keeping one file of the group would free. */
export function wasted({ size, paths }: Group): number {
  return size * (paths.length - 1)
}

/** Holds the first file of each size back until a second turns up, so most files are never read. */
function sharingASize(files: Flow<File>): Flow<File> {
  const inodes = new Set<string>()
  const heldBySize = new Map<number, File | null>()
  return files.transform<File>(function* (file, { emit }) {
    if (inodes.has(file.inode)) return
    inodes.add(file.inode)
    const held = heldBySize.get(file.size)
    heldBySize.set(file.size, held === undefined ? file : null)
    if (held === undefined) return
    if (held !== null) yield* emit(held)
    yield* emit(file)
  })
}

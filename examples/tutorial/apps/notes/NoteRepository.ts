import * as Schedule from "effect/Schedule"
import { asFlow, delay, type Flow, flow, Job, type Suspend } from "korou"
import { networkBoundResource, type Resource } from "korou/patterns"
import { describe } from "../commandLine.ts"
import type { Note } from "./Note.ts"
import type { NoteStore } from "./NoteStore.ts"
import { RefusedError, type Upstream } from "./Upstream.ts"

const BACKOFF = Schedule.min([Schedule.exponential("100 millis"), Schedule.spaced("10 seconds")]).pipe(
  Schedule.jittered,
)

/** Keeps the store and the upstream in step. Readers only ever see the store. */
export class NoteRepository {
  private readonly store: NoteStore
  private readonly upstream: Upstream
  private readonly maxAge: number
  private refreshedAt = -Infinity

  constructor(store: NoteStore, upstream: Upstream, maxAge: number) {
    this.store = store
    this.upstream = upstream
    this.maxAge = maxAge
  }

  /** The notes, refreshed once unless the last refresh is younger than `maxAge`. */
  notes(maxAge = this.maxAge): Flow<Resource<Note[]>> {
    return networkBoundResource({
      query: () => this.store.all(),
      shouldFetch: () => performance.now() - this.refreshedAt >= maxAge,
      fetch: () => this.upstream.list(),
      saveFetchResult: (notes) => {
        this.store.merge(notes)
        this.refreshedAt = performance.now()
      },
    })
  }

  /** The notes, refreshed again and again for as long as they are collected. */
  liveNotes(): Flow<Resource<Note[]>> {
    const [refreshed, pause] = [this.notes(0), this.maxAge]
    return flow<Resource<Note[]>>(function* ({ emitAll }) {
      while (true) {
        // The pause starts when the fetch ends, so a slow upstream is never cut short.
        const fetch = Job()
        const stale = asFlow(function* () {
          yield* fetch.join()
          yield* delay(pause)
        })
        yield* emitAll(
          refreshed.onEach(({ status }) => status !== "loading" && fetch.complete()).takeUntil(stale),
        )
      }
    })
  }

  /** Sends local edits until it is cancelled. The backoff starts afresh after each round that succeeds. */
  *sync(): Suspend<never> {
    const round = asFlow(() => this.sendUnsent()).retryWithBackoff(BACKOFF, (error) => {
      console.error(`Sync failed, will retry: ${describe(error)}`)
      return true
    })
    while (true) yield* round.collect()
  }

  private *sendUnsent(): Suspend<void> {
    const refusals: string[] = []
    for (const note of yield* this.store.unsent().first((notes) => notes.length > 0)) {
      try {
        const { id, text } = note
        const version =
          text === null ? yield* this.upstream.delete(id) : (yield* this.upstream.put(id, text)).version
        this.store.markSent(note, version)
      } catch (error) {
        // One note that is refused must not hold up the others.
        if (!(error instanceof RefusedError)) throw error
        refusals.push(error.message)
      }
    }
    if (refusals.length > 0) throw new RefusedError(refusals.join("; "))
  }
}

import type { Site } from "@korou/core/hooks"
import { isPlainCancellation } from "@korou/core/kernel"
import type { FrameRecord, Section } from "./Records.ts"
import { asStack, headerOf, userFrames } from "../stacks.ts"

/** One failure can be awaited by any number of coroutines. */
const MOST_SECTIONS = 40

/** Rewrites the stacks of failures as they travel. */
export class Traces {
  /** The sections in each rewritten stack, without their titles, so that none is shown twice. */
  private readonly shown = new WeakMap<Error, Set<string>>()

  /** Whether `error` has its async stack trace already. */
  has(error: unknown): boolean {
    return this.shown.has(error as Error)
  }

  /** `error` is leaving code that ran in the frame of `record`. */
  thrownIn(record: FrameRecord, error: unknown): void {
    if (!isTraceable(error) || this.has(error)) return
    this.restart(error, [error, ...record.callers])
    this.append(error, [...record.elementOrigin, ...record.launches])
  }

  /** `error` is being thrown by the call that the frame of `record` is suspended in. */
  thrownInto(record: FrameRecord, error: unknown): void {
    if (!isTraceable(error)) return
    const arrival = { title: `thrown into ${record.label}`, sites: record.suspension }
    if (this.has(error)) return this.append(error, [arrival])
    this.restart(error, [error])
    this.append(error, [arrival, ...record.handling, ...record.launches])
  }

  /** Replaces the frames of `error` with the user's frames in `sites`. */
  restart(error: Error, sites: readonly Site[]): void {
    const frames = formatFrames(sites)
    this.shown.set(error, new Set([frames]))
    Reflect.set(error, "stack", headerOf(error.stack ?? "") + frames)
  }

  private append(error: Error, sections: readonly Section[]): void {
    const shown = this.shown.get(error) as Set<string>
    let text = ""
    for (const { title, sites } of sections) {
      if (shown.size >= MOST_SECTIONS) break
      const frames = formatFrames(sites)
      if (frames === "" || shown.has(frames)) continue
      shown.add(frames)
      text += `\n    --- ${title} ---${frames}`
    }
    if (text !== "") Reflect.set(error, "stack", error.stack + text)
  }
}

/** A plain cancellation is no failure, and is shared by every coroutine that it reaches. */
function isTraceable(error: unknown): error is Error {
  if (isPlainCancellation(error)) return false
  return error instanceof Error && typeof error.stack === "string"
}

function formatFrames(sites: readonly Site[]): string {
  return asStack(userFrames(sites))
}

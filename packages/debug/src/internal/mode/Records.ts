import type { Site } from "@korou/core/hooks"
import { type Coroutine, running } from "@korou/core/kernel"
import { now } from "@korou/core/utilities"
import { captureSite } from "../stacks.ts"

/** How many scopes, launches or handovers a trace goes back. Without a limit a relay would grow for ever. */
export const MOST_LINKS = 12

/** One titled part of an async stack trace. */
export interface Section {
  readonly title: string
  /** Innermost first. */
  readonly sites: readonly Site[]
}

/** An element that a coroutine has taken from another. */
export interface Receipt {
  readonly element: unknown
  /** Where it came from, latest handover first. */
  readonly origin: readonly Section[]
}

/** What debug mode knows about a coroutine, or about one call of a scope function. */
export class FrameRecord {
  /** The label of the launched coroutine. */
  readonly label: string
  /** Where it was launched or called. */
  creation: readonly Site[] = []
  /** The calls of the scope functions that it is in, innermost first. */
  callers: readonly Site[] = []
  /** Where its coroutine was launched, then where that code's was, and so on. */
  launches: readonly Section[] = []
  /** The origin of the element that its collector is handling. */
  handling: readonly Section[] = []
  /** The elements that it took last, oldest first. */
  readonly receipts: Receipt[] = []
  suspendedAt: Site | undefined = undefined
  waitingSince: number | undefined = undefined

  constructor(frame: Coroutine) {
    this.label = frame.host.label
  }

  /** The user's calls that led to its suspension. */
  get suspension(): Site[] {
    return this.suspendedAt === undefined ? [...this.callers] : [this.suspendedAt, ...this.callers]
  }

  /** The origin of the element that it is working on, as far as that is known. */
  get elementOrigin(): readonly Section[] {
    if (this.handling.length > 0) return this.handling
    const [latest, ...earlier] = this.receipts.at(-1)?.origin ?? []
    return latest === undefined ? [] : [{ ...latest, title: `last received ${latest.title}` }, ...earlier]
  }
}

/** The records of all frames. */
export class Records {
  /** Held strongly: a coroutine that nothing can resume any more is what a dump is for. */
  readonly live: Set<Coroutine> = new Set()
  private readonly records = new WeakMap<Coroutine, FrameRecord>()

  /** Undefined if the frame has not moved since debug mode came on. */
  find(frame: Coroutine): FrameRecord | undefined {
    return this.records.get(frame)
  }

  of(frame: Coroutine): FrameRecord {
    const known = this.records.get(frame)
    if (known !== undefined) return known
    const record = new FrameRecord(frame)
    this.records.set(frame, record)
    if (frame.host === frame) {
      this.live.add(frame)
      frame.addBystander(() => this.live.delete(frame))
    }
    return record
  }

  /** Records that the running code has made `frame`. */
  create(frame: Coroutine): void {
    const record = this.of(frame)
    const maker = running.frame && this.of(running.frame)
    record.creation = [captureSite(), ...(maker?.callers ?? [])].slice(0, MOST_LINKS)
    record.handling = maker?.handling ?? []
    record.waitingSince = now()
    if (frame.host === frame) {
      const title = `${record.label} launched${maker === undefined ? "" : ` in ${maker.label}`}`
      record.launches = [{ title, sites: record.creation }, ...(maker?.launches ?? [])].slice(0, MOST_LINKS)
    } else {
      record.callers = record.creation
      record.launches = maker?.launches ?? []
      record.receipts.push(...(maker?.receipts.slice(-1) ?? []))
    }
  }
}

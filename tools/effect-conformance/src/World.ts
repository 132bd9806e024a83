import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import type { Exit } from "effect/Exit"
import type { Fiber } from "effect/Fiber"
import * as Queue from "effect/Queue"
import * as Ref from "effect/Ref"
import * as Semaphore from "effect/Semaphore"
import * as TxReentrantLock from "effect/TxReentrantLock"

/** A typed error that is compared by content. */
export class Refused extends Data.TaggedError("Refused")<{ readonly n: number }> {}

/** A reference that programs provide and read. */
export const Setting: Context.Reference<number> = Context.Reference("effect-conformance/Setting", {
  defaultValue: () => -1,
})

/** What the bodies of one run share, and what they have done. */
export interface World {
  readonly trace: string[]
  /** The trace's length at each event after which `toEffect` may differ by design. */
  readonly partings: number[]
  readonly ran: Set<string>
  readonly fibers: Array<Fiber<unknown, unknown> | undefined>
  readonly ref: Ref.Ref<number>
  readonly queue: Queue.Queue<number>
  readonly deferred: Deferred.Deferred<number>
  readonly permit: Semaphore.Semaphore
  readonly lock: TxReentrantLock.TxReentrantLock
}

/** A world in which nothing has happened. */
export const makeWorld: Effect.Effect<World> = Effect.gen(function* () {
  return {
    trace: [],
    partings: [],
    ran: new Set<string>(),
    fibers: [],
    ref: yield* Ref.make(0),
    queue: yield* Queue.bounded<number>(1),
    deferred: yield* Deferred.make<number>(),
    permit: yield* Semaphore.make(1),
    lock: yield* TxReentrantLock.make(),
  }
})

/** An exit as text, without the ids of fibers, which differ from run to run. */
export function showExit(exit: Exit<unknown, unknown>): string {
  if (exit._tag === "Success") return `Success(${JSON.stringify(exit.value)})`
  // Interruptions differ only by those ids and by stack frames, so the first stands for all.
  const first = exit.cause.reasons.find((reason) => reason._tag === "Interrupt")
  const distinct = exit.cause.reasons.filter((reason) => reason._tag !== "Interrupt" || reason === first)
  const reasons = distinct.map((reason) =>
    reason._tag === "Interrupt"
      ? "Interrupt"
      : `${reason._tag}(${showError(reason._tag === "Fail" ? reason.error : reason.defect)})`,
  )
  return reasons.join("+")
}

function showError(error: unknown): string {
  if (!(error instanceof Refused)) return String(error)
  return `Refused ${error.n}${Equal.equals(error, new Refused({ n: error.n })) ? "" : ", unequal to its twin"}`
}

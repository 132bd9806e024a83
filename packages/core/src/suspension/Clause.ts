import type { DisposableHandle } from "../job/Job.ts"
import type { SelectClause } from "./SelectClause.ts"
import type { Awaitable } from "./Suspend.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import type { WaitDescription } from "./Wait.ts"

/** A `select` in progress, as its clauses see it. */
export interface Selection {
  readonly frame: Coroutine
  /** Whether `clause`, now ready, can win. If the others are still registering it cannot, and is registered again after them. */
  admits(clause: Clause<unknown>): boolean
  /** Makes `clause` the winner, during its own `register` or if it is admitted. */
  choose<Outcome>(clause: Clause<unknown, Outcome>, outcome: Outcome): void
}

const brand = {}

/** The runtime's side of a select clause. It keeps no state, so that it can be used again. */
export abstract class Clause<R, Outcome = unknown> implements SelectClause<R> {
  get "~korou/SelectClause"(): { readonly result?: R } {
    return brand
  }

  /** What it waits on. One `select` cannot wait twice on the same object. */
  abstract get subject(): object | undefined

  /** Starts its subject if that is lazy. Other code may run here. True if that has made it ready. */
  prepare(): boolean {
    return false
  }

  /**
   * Chooses itself if it can proceed now; otherwise arranges to when it can, and returns how to
   * undo that. Every handle is disposed when the `select` ends, the winner's too.
   */
  abstract register(selection: Selection): DisposableHandle | undefined

  /** Calls the winner's block, or throws the failure that it won with. */
  abstract runBlock(outcome: Outcome): Awaitable<R>

  abstract describe(): WaitDescription

  /** Called on the winner when `frame` was cancelled before it could run the block. */
  discard(_outcome: Outcome, _frame: Coroutine): void {}
}

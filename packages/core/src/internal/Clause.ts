import type { SelectClause } from "../SelectClause.ts"
import type { Awaitable } from "../Suspend.ts"
import type { Coroutine } from "./Coroutine.ts"
import type { WaitDescription } from "./Wait.ts"

/** A `select` in progress, as its clauses see it. */
export interface Selection {
  readonly frame: Coroutine
  /** Whether no clause has won yet and the coroutine is still waiting. */
  readonly isWaiting: boolean
  /** Makes `clause` the winner, during its `register` or later. Call it only while `isWaiting`. */
  choose(clause: Clause<unknown>): void
}

const brand = {}

/** The runtime's side of a select clause. */
export abstract class Clause<R> implements SelectClause<R> {
  get "~korou/SelectClause"(): { readonly result?: R } {
    return brand
  }

  /** Chooses itself if it can proceed now; otherwise arranges to when it can. */
  abstract register(selection: Selection): void

  /** Undoes `register`, because another clause won or the coroutine was cancelled. */
  abstract unregister(): void

  /** Calls the winner's block, or throws the failure that it won with. */
  abstract runBlock(): Awaitable<R>

  abstract describe(): WaitDescription

  /** Called on the winner when the coroutine was cancelled before it could run the block. */
  discard(_cause: unknown): void {}
}

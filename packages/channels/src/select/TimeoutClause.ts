import type { Awaitable, DisposableHandle } from "@korou/core"
import { Clause, type Selection, TaskTimer, type WaitDescription } from "@korou/core/kernel"

/** `onTimeout`. */
export class TimeoutClause<R> extends Clause<R, void> {
  private readonly millis: number
  private readonly block: () => Awaitable<R>

  constructor(millis: number, block: () => Awaitable<R>) {
    super()
    this.millis = millis
    this.block = block
  }

  get subject(): undefined {
    return undefined
  }

  register(selection: Selection): DisposableHandle | undefined {
    if (this.millis <= 0) return void selection.choose(this, undefined)
    if (this.millis === Infinity) return undefined
    const { environment } = selection.frame
    const timer = new TaskTimer({ run: () => selection.choose(this, undefined) })
    environment.timeSource.schedule(timer, this.millis, environment)
    return { dispose: () => timer.owner?.drop(timer) }
  }

  runBlock(): Awaitable<R> {
    const { block } = this
    return block()
  }

  describe(): WaitDescription {
    return { text: `for onTimeout(${this.millis})` }
  }
}

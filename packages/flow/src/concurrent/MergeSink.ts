import type { FairSemaphore } from "@korou/channels/internal"
import { type Coroutine, LaunchedCoroutine } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { Chain, type Pending, type Sink } from "../sink/Sink.ts"
import { acquire } from "../sink/waitOrder.ts"
import { CHILD, hide } from "./flowScope.ts"
import { permitsFor } from "./permits.ts"

/** Collects each flow that it is given into `results`, in a child of `scope`, and `concurrency` at a time. */
export class MergeSink<T> implements Sink<FlowBase<T>> {
  private readonly scope: Coroutine
  private readonly results: Sink<T>
  private readonly permits: FairSemaphore

  constructor(scope: Coroutine, results: Sink<T>, concurrency: number) {
    this.scope = scope
    this.results = results
    this.permits = permitsFor(concurrency)
  }

  push(inner: FlowBase<T>): Pending {
    this.scope.ensureActive()
    const wait = acquire(this.permits)
    return wait === undefined ? this.start(undefined, inner) : new Chain(wait, this.start, inner)
  }

  private readonly start = (_permit: unknown, inner: FlowBase<T>): undefined => {
    const { scope, results } = this
    const child = new PermitHolder(scope, () => inner.collectAsBlock(results), this.permits)
    hide(child, scope.launchScope).attach(scope, true).launch("DEFAULT")
  }
}

/** It gives its permit back when its block ends, as a `finally` would, without a generator around the block. */
class PermitHolder extends LaunchedCoroutine {
  private readonly permits: FairSemaphore

  constructor(scope: Coroutine, block: () => unknown, permits: FairSemaphore) {
    super(CHILD, scope.environment, block)
    this.permits = permits
  }

  override endBody(failed: boolean, outcome: unknown): Coroutine | undefined {
    const hasBegun = this.block === undefined
    if (hasBegun) this.permits.release()
    return super.endBody(failed, outcome)
  }
}

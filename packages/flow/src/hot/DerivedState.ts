import type { Suspend } from "@korou/core"
import type { Coroutine } from "@korou/core/kernel"
import { badArgument, refuseSuspension } from "@korou/core/utilities"
import type { Buffering } from "../concurrent/buffering.ts"
import type { Equality } from "../support/equality.ts"
import type { FlowBase } from "../cold/FlowBase.ts"
import type { StateFlow } from "../StateFlow.ts"
import { flowScope, launchLinked } from "../concurrent/flowScope.ts"
import { asksForConflation, HotFlow, type HotState, isState, type OnSubscribed } from "./HotFlow.ts"
import { type Maybe, NONE, type Pending, type Sink } from "../sink/Sink.ts"
import { subscribeToState } from "./store.ts"
import { Watcher } from "./StateFlowImpl.ts"

/**
 * `mapState` and `combineStates`. The value is computed on demand from the sources' current values,
 * so it is never stale and never mixes old and new. Sources hear of it only while it is collected.
 */
export class DerivedState<T> extends HotFlow<T> implements StateFlow<T> {
  private readonly caller: string
  private readonly sources: ReadonlyArray<HotState<unknown>>
  private readonly derive: (values: readonly unknown[]) => T
  private readonly equals: Equality<T>
  /** What `result` was computed from. */
  private inputs: readonly unknown[] = []
  private result: Maybe<T> = NONE

  constructor(
    caller: string,
    sources: readonly unknown[],
    derive: (values: readonly unknown[]) => T,
    equals: Equality<T>,
  ) {
    super()
    this.sources = sources.map((source) => {
      if (isState(source)) return source
      throw badArgument(caller, "each state", "a StateFlow (stateIn makes one from a flow)", source)
    })
    this.caller = caller
    this.derive = derive
    this.equals = equals
  }

  get value(): T {
    const { derive, equals, result } = this
    const inputs = this.sources.map((source) => source.value)
    if (result !== NONE && inputs.every((input, index) => Object.is(input, this.inputs[index]))) return result
    const next = derive(inputs)
    refuseSuspension(this.caller, "transform", next)
    if (result === NONE || !equals(result, next)) this.result = next
    this.inputs = inputs
    return this.result as T
  }

  get replayCache(): T[] {
    return [this.value]
  }

  subscribe(listener: (value: T) => void): () => void {
    return subscribeToState(this, listener)
  }

  override fuse(added: Buffering): FlowBase<T> | undefined {
    return asksForConflation(added) ? this : super.fuse(added)
  }

  subscribeSink(sink: Sink<T>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const [source] = this.sources
    if (source === undefined || this.sources.length > 1)
      return flowScope((scope) => this.followAll(scope, sink, onSubscribed))
    let previous: Maybe<T> = NONE
    const pushCurrent = (): Pending => {
      const { value, equals } = this
      const isSame = previous !== NONE && (Object.is(previous, value) || equals(previous, value))
      return isSame ? undefined : sink.push((previous = value))
    }
    return source.subscribeSink({ push: pushCurrent }, onSubscribed)
  }

  private *followAll(scope: Coroutine, sink: Sink<T>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const watcher = new Watcher()
    const notifying: Sink<unknown> = { push: () => void watcher.notify() }
    for (const source of this.sources)
      launchLinked(scope, () => source.collectInto(notifying), "UNDISPATCHED")
    if (onSubscribed !== undefined) yield* onSubscribed()
    yield* watcher.follow(this, this.equals, sink)
  }
}

import type { Suspend } from "@korou/core"
import { badArgument, Call, checkFunction, type Coroutine, isGenerator } from "@korou/core/internal"
import type { Buffering } from "./ChannelFlow.ts"
import type { Equality } from "./equality.ts"
import type { AnyFlow, Lambda } from "./FlowBase.ts"
import { launchLinked, scopedFlow } from "./flowScope.ts"
import { asksForConflation, HotFlow, type HotState, isState, type OnSubscribed } from "./HotFlow.ts"
import { NONE, type Sink } from "./Sink.ts"
import { Watcher } from "./StateFlowImpl.ts"

/**
 * `mapState` and `combineStates`. The value is computed on demand from the sources' current values,
 * so it is never stale and never mixes old and new. Sources hear of it only while it is collected.
 */
export class DerivedState extends HotFlow {
  private readonly caller: string
  private readonly sources: readonly HotState[]
  private readonly derive: Lambda
  private readonly equals: Equality<unknown>
  /** What `result` was computed from. */
  private inputs: readonly unknown[] = []
  private result: unknown = NONE

  constructor(caller: string, sources: readonly unknown[], transform: Lambda, equals: Equality<unknown>) {
    super()
    this.sources = sources.map((source) => {
      if (isState(source)) return source
      throw badArgument(caller, "each state", "a StateFlow (stateIn makes one from a flow)", source)
    })
    checkFunction(caller, "transform", transform)
    this.caller = caller
    this.derive = transform
    this.equals = equals
  }

  get value(): unknown {
    const { derive, equals, result } = this
    const inputs = this.sources.map((source) => source.value)
    if (result !== NONE && inputs.every((input, index) => Object.is(input, this.inputs[index]))) return result
    const next = derive(...inputs)
    if (isGenerator(next) || next instanceof Call)
      throw badArgument(
        this.caller,
        "transform",
        "a plain function (to suspend, use map or combine, then stateIn)",
        next,
      )
    if (result === NONE || !equals(result, next)) this.result = next
    this.inputs = inputs
    return this.result
  }

  get replayCache(): unknown[] {
    return [this.value]
  }

  override fuse(added: Buffering): AnyFlow | undefined {
    return asksForConflation(added) ? this : super.fuse(added)
  }

  subscribe(sink: Sink<unknown>, onSubscribed: OnSubscribed | undefined): Suspend<void> {
    const [source] = this.sources
    if (source === undefined || this.sources.length > 1)
      return scopedFlow((_, scope) => this.followAll(scope, sink, onSubscribed)).collectInto(sink)
    let previous: unknown = NONE
    const pushCurrent = () => {
      const { value, equals } = this
      const isSame = previous !== NONE && (Object.is(previous, value) || equals(previous, value))
      return isSame ? undefined : sink.push((previous = value))
    }
    return source.subscribe({ push: pushCurrent }, onSubscribed && (() => onSubscribed(sink)))
  }

  private *followAll(
    scope: Coroutine,
    sink: Sink<unknown>,
    onSubscribed: OnSubscribed | undefined,
  ): Suspend<void> {
    const watcher = new Watcher()
    const notifying: Sink<unknown> = { push: () => void watcher.notify() }
    for (const source of this.sources)
      launchLinked(scope, () => source.collectInto(notifying), "UNDISPATCHED")
    if (onSubscribed !== undefined) yield* onSubscribed(sink)
    yield* watcher.follow(this, this.equals, sink)
  }
}

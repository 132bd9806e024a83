import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { Channel, delay, type Flow, flowOf, type StateFlow, type Suspend } from "korou"
import {
  flowWithLifecycle,
  Lifecycle,
  LifecycleRegistry,
  networkBoundResource,
  type Pipeline,
  pipeline,
  type Resource,
  Result,
  suspendRunCatching,
  ViewModel,
} from "korou/patterns"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly rows: number }>()("Db") {}

function* nameOf(id: number): Suspend<string> {
  yield* delay(1)
  return `#${id}`
}

const resource = networkBoundResource({
  query: () => flowOf([1]),
  *fetch(cached) {
    expectTypeOf(cached).toEqualTypeOf<number[]>()
    return yield* nameOf(1)
  },
  saveFetchResult: (fetched) => expectTypeOf(fetched).toEqualTypeOf<string>(),
  shouldFetch: async (cached) => cached.length === 0,
})
expectTypeOf(resource).toEqualTypeOf<Flow<Resource<number[]>>>()
// @ts-expect-error the save does not take what the fetch gives
networkBoundResource({ query: () => flowOf(1), fetch: async () => "a", saveFetchResult: (n: number) => n })

expectTypeOf(suspendRunCatching(() => nameOf(1))).toEqualTypeOf<Suspend<Result<string>>>()
expectTypeOf(suspendRunCatching(async () => 1)).toEqualTypeOf<Suspend<Result<number>>>()
expectTypeOf(suspendRunCatching(() => [1])).toEqualTypeOf<Suspend<Result<number[]>>>()
expectTypeOf(
  suspendRunCatching(function* () {
    return (yield* Db).rows
  }),
).toEqualTypeOf<Suspend<Result<number>, Db>>()
expectTypeOf(Result.success(1).map(String).getOrNull()).toEqualTypeOf<string | null>()
expectTypeOf(Result.success(1).recover(String)).toEqualTypeOf<Result<number | string>>()
expectTypeOf(Result.success([1]).getOrDefault([])).toEqualTypeOf<number[]>()
expectTypeOf(Result.success(1).getOrDefault(null)).toEqualTypeOf<number | null>()

const ids = pipeline(Channel<number>())
expectTypeOf(ids.via(nameOf).via(async (name) => name.length, { concurrency: 2 })).toEqualTypeOf<
  Pipeline<number>
>()
expectTypeOf(pipeline(flowOf(1, null)).filter((id) => id !== null)).toEqualTypeOf<Pipeline<number>>()
expectTypeOf(
  ids.viaAll([nameOf, (id) => Effect.succeed(id > 0)], (name, known) => ({ name, known })),
).toEqualTypeOf<Pipeline<{ name: string; known: boolean }>>()
expectTypeOf(ids.into((id) => expectTypeOf(id).toEqualTypeOf<number>())).toEqualTypeOf<Suspend<void>>()
ids.into(Channel<number | string>(), { close: false })
// @ts-expect-error the stage before gives strings
ids.via(nameOf).via(nameOf)
// @ts-expect-error the channel takes strings
ids.into(Channel<string>())
// @ts-expect-error only a channel is closed
ids.into(nameOf, { close: false })

const lifecycle: Lifecycle = LifecycleRegistry()
expectTypeOf(flowOf(1).pipe(flowWithLifecycle(lifecycle))).toEqualTypeOf<Flow<number>>()
// @ts-expect-error only its registry moves a life cycle
lifecycle.currentState = Lifecycle.State.STARTED
// @ts-expect-error nothing can cancel an async block
lifecycle.repeatOnLifecycle(Lifecycle.State.STARTED, async () => {})

class Names extends ViewModel {
  readonly latest = flowOf("a").stateInDelayed(null, this.viewModelScope)
}
expectTypeOf(new Names().latest).toEqualTypeOf<StateFlow<string | null>>()

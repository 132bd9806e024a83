import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import {
  async,
  type Awaiting,
  coroutineScope,
  type CoroutineScope,
  delay,
  NonCancellable,
  type ScopeBlock,
  supervisorScope,
  type Suspend,
  withContext,
  withTimeout,
  withTimeoutOrNull,
} from "korou"
import { withCluster } from "korou/cluster"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly rows: number }>()("Db") {}
class Mail extends Context.Service<Mail, { readonly sent: boolean }>()("Mail") {}
declare const load: () => Suspend<number>
declare const cached: string | undefined

function soon<V>(block: ScopeBlock<V>): Awaiting<V> {
  return withTimeout(10, block)
}

export function* everyScope<V>(block: ScopeBlock<V>): Awaiting<V> {
  yield* supervisorScope(block)
  yield* withContext(NonCancellable, block)
  yield* withTimeoutOrNull(10, block)
  yield* withCluster({}, block)
  yield* soon(block)
  return yield* async(() => coroutineScope(block)).await()
}

expectTypeOf(soon(load)).toEqualTypeOf<Suspend<number>>()
expectTypeOf(soon(() => Effect.succeed(1))).toEqualTypeOf<Suspend<number>>()
expectTypeOf(soon(() => "text")).toEqualTypeOf<Suspend<string>>()
expectTypeOf(soon(() => [1])).toEqualTypeOf<Suspend<number[]>>()
expectTypeOf(soon(() => new Set([1]).values())).toEqualTypeOf<Suspend<SetIterator<number>>>()
expectTypeOf(soon(() => cached ?? load())).toEqualTypeOf<Suspend<string | number>>()
expectTypeOf(soon((scope) => scope)).toEqualTypeOf<Suspend<CoroutineScope>>()
expectTypeOf(
  soon(function* ({ isActive }) {
    yield* delay((yield* Db).rows)
    return isActive && (yield* Mail).sent
  }),
).toEqualTypeOf<Suspend<boolean, Db | Mail>>()
export const generic = <T, R>(block: () => Suspend<T, R>): Suspend<T, R> => soon(block)
// @ts-expect-error nothing could cancel a promise
soon(async () => 1)
// @ts-expect-error a number cannot be yielded
soon(function* () {
  yield 1
})

import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import {
  AbstractCoroutineContextElement,
  async,
  awaitAll,
  awaitPromise,
  CompletableDeferred,
  CoroutineDispatcher,
  CoroutineName,
  CoroutineScope,
  coroutineScope,
  CoroutineStart,
  currentCoroutineContext,
  type Deferred,
  delay,
  Dispatchers,
  Job,
  launch,
  runBlocking,
  type Suspend,
  suspendCancellableCoroutine,
  toEffect,
  withContext,
  withTimeoutOrNull,
} from "korou"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly rows: number }>()("Db") {}
class Mail extends Context.Service<Mail, { readonly sent: boolean }>()("Mail") {}
class Tenant extends AbstractCoroutineContextElement {
  readonly id = "acme"
}

function* load(): Suspend<number> {
  yield* delay("1 second")
  return yield* Effect.succeed(1)
}

export function* generic<T>(value: T): Suspend<T> {
  const deferred = async(function* () {
    yield* delay(1)
    return value
  })
  return yield* coroutineScope(() => deferred.await())
}

export function* results(): Suspend<void> {
  expectTypeOf(async(load)).toEqualTypeOf<Deferred<number>>()
  expectTypeOf(async(() => "plain")).toEqualTypeOf<Deferred<string>>()
  expectTypeOf(async(Dispatchers.IO, CoroutineStart.LAZY, () => [1])).toEqualTypeOf<Deferred<number[]>>()
  expectTypeOf(async(() => Effect.succeed(true))).toEqualTypeOf<Deferred<boolean>>()
  expectTypeOf(
    async<number>(function* () {
      throw new Error()
    }),
  ).toEqualTypeOf<Deferred<number>>()
  expectTypeOf(
    yield* awaitAll(
      async(load),
      async(() => "a"),
    ),
  ).toEqualTypeOf<[number, string]>()
  expectTypeOf(yield* awaitAll([async(load), async(() => "a")])).toEqualTypeOf<[number, string]>()
  expectTypeOf(yield* awaitAll([1, 2].map(() => async(load)))).toEqualTypeOf<number[]>()
  expectTypeOf(yield* withTimeoutOrNull(1, load)).toEqualTypeOf<number | null>()
  expectTypeOf(yield* withContext([Dispatchers.IO, new Tenant()], () => 1 + 1)).toEqualTypeOf<number>()
  expectTypeOf(yield* withContext<number>(Dispatchers.IO, load)).toEqualTypeOf<number>()
  expectTypeOf(
    yield* coroutineScope(function* ({ isActive }) {
      return isActive
    }),
  ).toEqualTypeOf<boolean>()
  expectTypeOf(yield* awaitPromise(async (signal) => signal.aborted)).toEqualTypeOf<boolean>()
  expectTypeOf(
    yield* suspendCancellableCoroutine<string>((c) => setTimeout(() => c.resume("a"))),
  ).toEqualTypeOf<string>()
  expectTypeOf(CompletableDeferred(1)).toEqualTypeOf<CompletableDeferred<number>>()
}

export function contexts(): void {
  const context = currentCoroutineContext()
  expectTypeOf(context.get(Job)).toEqualTypeOf<Job | null>()
  expectTypeOf(context.get(Tenant)).toEqualTypeOf<Tenant | null>()
  expectTypeOf(context.get(CoroutineName)).toEqualTypeOf<CoroutineName | null>()
  expectTypeOf(context.get(CoroutineDispatcher)).toEqualTypeOf<CoroutineDispatcher | null>()
}

export function services(): void {
  const both = toEffect(function* () {
    const { rows } = yield* Db
    yield* withTimeoutOrNull(1, function* () {
      yield* delay(1)
      yield* Mail
    })
    return rows
  })
  expectTypeOf(both).toEqualTypeOf<Effect.Effect<number, unknown, Db | Mail>>()
  expectTypeOf(toEffect(load)).toEqualTypeOf<Effect.Effect<number, unknown>>()
  // @ts-expect-error runBlocking provides no services
  void runBlocking(function* () {
    yield* Db
  })
}

export async function refusals(): Promise<void> {
  await using scope = CoroutineScope()
  // @ts-expect-error nothing can cancel an async function
  launch(async () => {})
  // @ts-expect-error nothing can cancel an async function
  scope.async(async () => 1)
  // @ts-expect-error nothing can cancel a promise
  coroutineScope(() => Promise.resolve())
  // @ts-expect-error nothing can cancel an async function
  await runBlocking(async () => {})
  // @ts-expect-error a number cannot be yielded
  launch(function* () {
    yield 1
  })
}

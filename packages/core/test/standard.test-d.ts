import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import {
  type Awaitable,
  Channel,
  check,
  checkNotNull,
  CompletableDeferred,
  Deferred,
  delay,
  type Flow,
  flowOf,
  invoke,
  Job,
  Mutex,
  type ReceiveChannel,
  type Suspend,
  SupervisorJob,
} from "korou"
import { expectTypeOf } from "vitest"

class Oven extends Context.Service<Oven, number>()("Oven") {}

export function* passedOn<T>(lambda: (attempt: number) => Awaitable<T>): Suspend<T> {
  return yield* invoke(lambda, 1)
}

expectTypeOf(invoke(() => [1])).toEqualTypeOf<Suspend<number[]>>()
expectTypeOf(invoke(() => new Map<string, number>())).toEqualTypeOf<Suspend<Map<string, number>>>()
expectTypeOf(invoke((text: string) => text, "tea")).toEqualTypeOf<Suspend<string>>()
expectTypeOf(invoke(async () => 1)).toEqualTypeOf<Suspend<number>>()
expectTypeOf(invoke(() => delay(1))).toEqualTypeOf<Suspend<void>>()
expectTypeOf(
  invoke(function* () {
    return yield* Oven
  }),
).toEqualTypeOf<Suspend<number, Oven>>()
// @ts-expect-error The lambda takes a string.
export const mistyped = invoke((text: string) => text, 1)

export function preconditions(name: string | null): void {
  expectTypeOf(checkNotNull(name)).toEqualTypeOf<string>()
  check(name !== null)
  expectTypeOf(name).toEqualTypeOf<string>()
}

export function narrowed(anything: unknown, job: Job, end: ReceiveChannel<number>): void {
  if (anything instanceof Job) expectTypeOf(anything).toEqualTypeOf<Job>()
  if (anything instanceof Mutex) expectTypeOf(anything).toEqualTypeOf<Mutex>()
  if (anything instanceof Channel) expectTypeOf(anything).toEqualTypeOf<Channel<unknown>>()
  if (job instanceof Deferred) expectTypeOf(job).toEqualTypeOf<Deferred<unknown>>()
  if (end instanceof Channel) expectTypeOf(end).toEqualTypeOf<Channel<number>>()
  if (!(job instanceof SupervisorJob)) expectTypeOf(job.isActive).toEqualTypeOf<boolean>()
}

export function unions(
  channel: Channel<number> | string,
  deferred: CompletableDeferred<number> | string,
): void {
  if (channel instanceof Channel) expectTypeOf(channel).toEqualTypeOf<Channel<number>>()
  else expectTypeOf(channel).toEqualTypeOf<string>()
  if (deferred instanceof CompletableDeferred)
    expectTypeOf(deferred).toEqualTypeOf<CompletableDeferred<number>>()
  else expectTypeOf(deferred).toEqualTypeOf<string>()
}

expectTypeOf(flowOf<unknown>().filterIsInstance(Job)).toEqualTypeOf<Flow<Job>>()
expectTypeOf(flowOf<unknown>().filterIsInstance(Channel)).toEqualTypeOf<Flow<Channel<unknown>>>()

expectTypeOf(passedOn(() => "text")).toEqualTypeOf<Suspend<string>>()
expectTypeOf(passedOn(() => [1])).toEqualTypeOf<Suspend<number[]>>()
expectTypeOf(passedOn(async () => 1)).toEqualTypeOf<Suspend<number>>()
expectTypeOf(passedOn(() => delay(1))).toEqualTypeOf<Suspend<void>>()
expectTypeOf(passedOn(() => Effect.succeed(1))).toEqualTypeOf<Suspend<number>>()
expectTypeOf(
  passedOn(function* () {
    return yield* Oven
  }),
).toEqualTypeOf<Suspend<number>>()

expectTypeOf(invoke(() => Effect.map(Oven, String))).toEqualTypeOf<Suspend<string, Oven>>()

export function* passedOnSuspending<T>(lambda: () => Suspend<T>): Suspend<T> {
  return yield* invoke(lambda)
}

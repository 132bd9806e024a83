import type { Effect } from "effect/Effect"
import {
  coroutineScope,
  Dispatchers,
  supervisorScope,
  type Suspend,
  toEffect,
  withContext,
  withTimeout,
  withTimeoutOrNull,
} from "korou"
import { expectTypeOf } from "vitest"

// Strings, arrays, sets and maps are iterable, as suspending calls are, but they are results.
expectTypeOf(withContext(Dispatchers.IO, () => "text")).toEqualTypeOf<Suspend<string>>()
expectTypeOf(withContext(Dispatchers.IO, () => [1, 2])).toEqualTypeOf<Suspend<number[]>>()
expectTypeOf(coroutineScope(() => new Map([["a", 1]]))).toEqualTypeOf<Suspend<Map<string, number>>>()
expectTypeOf(supervisorScope(() => new Set([1]))).toEqualTypeOf<Suspend<Set<number>>>()
expectTypeOf(withTimeout(1, () => new Uint8Array(1))).toEqualTypeOf<Suspend<Uint8Array<ArrayBuffer>>>()
expectTypeOf(withTimeoutOrNull(1, () => ["a"])).toEqualTypeOf<Suspend<string[] | null>>()
expectTypeOf(toEffect(() => "text")).toEqualTypeOf<Effect<string, unknown>>()
// @ts-expect-error nothing could cancel a promise
coroutineScope(async () => "text")

// Released lines of api/ that have since been widened, each above code that uses it the old way.
import * as Effect from "effect/Effect"
import {
  type Awaitable,
  awaitPromise,
  delay,
  type Instruction,
  type Suspend,
  type Emission,
  type FlowCollector,
} from "korou"
import lint, { type KorouPlugin } from "korou/lint"
import { expectTypeOf } from "vitest"
import type { Yielding } from "../../packages/core/src/suspension/Suspend.ts"

// An overload or a wider parameter on `emit` would break a class like this one.
export class Forwarder<T> implements Pick<FlowCollector<T>, "emit"> {
  declare readonly downstream: FlowCollector<T>
  emit<V extends T>(value: V): Emission<V> {
    return this.downstream.emit(value)
  }
}

// index.txt: type Awaitable = T | PromiseLike<T> | Yielding<T, Instruction<unknown>>
type OldAwaitable<T> = T | PromiseLike<T> | Yielding<T, Instruction<unknown>>
export const toNew = <T>(value: OldAwaitable<T>): Awaitable<T> => value
export const toOld = <T>(value: Awaitable<T>): OldAwaitable<T> => value
declare function resultOf<T>(lambda: () => Awaitable<T>): T
expectTypeOf(resultOf(() => 1)).toBeNumber()
expectTypeOf(resultOf(async () => 1)).toBeNumber()
expectTypeOf(resultOf(() => Effect.succeed(1))).toBeNumber()
expectTypeOf(
  resultOf(function* () {
    yield* delay(1)
    return 1
  }),
).toBeNumber()

// index.txt: awaitPromise<T>(source: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>)): Suspend<T, never>
type OldSource<T> = PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>)
export const oldAwaitPromise: <T>(source: OldSource<T>) => Suspend<T> = awaitPromise
export const either = <T>(source: OldSource<T>): Suspend<T> => awaitPromise(source)
expectTypeOf(awaitPromise(Promise.resolve(1))).toEqualTypeOf<Suspend<number>>()
expectTypeOf(awaitPromise(async (signal) => signal.aborted)).toEqualTypeOf<Suspend<boolean>>()
export const mapped: Suspend<number>[] = [Promise.resolve(1)].map(awaitPromise)

// lint.txt: type KorouPlugin.rules: { readonly "require-yield-star": { create(context: unknown): Record<never, never>; }; }
// lint.txt: type KorouPlugin.configs: { readonly recommended: { readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules">; }; readonly rules: { readonly "korou/require-yield-star": "error"; }; }; }
// lint.txt: default.rules: { readonly "require-yield-star": { create(context: unknown): Record<never, never>; }; }
// lint.txt: default.configs: { readonly recommended: { readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules">; }; readonly rules: { readonly "korou/require-yield-star": "error"; }; }; }
interface OldPlugin {
  readonly rules: { readonly "require-yield-star": { create(context: unknown): Record<never, never> } }
  readonly configs: {
    readonly recommended: {
      readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules"> }
      readonly rules: { readonly "korou/require-yield-star": "error" }
    }
  }
}
export const plugins: OldPlugin[] = [lint satisfies KorouPlugin, (await import("korou/lint")).default]

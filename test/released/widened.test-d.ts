// Released lines of api/ that have since been widened, each above code that uses it the old way.
import {
  type Emission,
  flow,
  type FlowCollector,
  MutableSharedFlow,
  MutableStateFlow,
  Mutex,
  CoroutineName,
  type ContextInput,
} from "korou"
import lint, { type KorouPlugin } from "korou/lint"
import { TestScope } from "korou/test"
import { expectTypeOf } from "vitest"

type OldEmit<T> = <V extends T>(value: V) => Emission<V>

// index.txt: type FlowCollector.emit<V extends T>(value: V): Emission<V>
// index.txt: type MutableSharedFlow.emit<V extends T>(value: V): Emission<V>
// index.txt: type MutableStateFlow.emit<V extends T>(value: V): Emission<V>
export function emitters<T>(collector: FlowCollector<T>, initial: T): OldEmit<T>[] {
  return [collector.emit, MutableSharedFlow<T>().emit, MutableStateFlow(initial).emit]
}
export const ownCollector = (emit: OldEmit<number>): Pick<FlowCollector<number>, "emit"> => ({ emit })
const inferred = flow(function* ({ emit }) {
  yield* emit(1)
})
expectTypeOf(inferred.toList()).toEqualTypeOf(flow<number>(function* () {}).toList())

// index.txt: Mutex(locked?: boolean | { readonly locked?: boolean | undefined; }): Mutex
export const oldMutex: (locked?: boolean | { readonly locked?: boolean | undefined }) => Mutex = Mutex
export const mutexes: Mutex[] = [Mutex(), Mutex(true), Mutex({ locked: true })]

// test.txt: TestScope(context?: ContextInput): TestScope
export const oldTestScope: (context?: ContextInput) => TestScope = TestScope
export const testScopes: TestScope[] = [TestScope(), TestScope(CoroutineName("test"))]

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

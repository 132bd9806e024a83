// Released lines of api/ that have since been widened, each above code that uses it the old way.
import { type ContextInput, CoroutineName, type Emission, type FlowCollector, Mutex } from "korou"
import lint, { type KorouPlugin } from "korou/lint"
import { TestScope } from "korou/test"

// An overload or a wider parameter on `emit` would break a class like this one.
export class Forwarder<T> implements Pick<FlowCollector<T>, "emit"> {
  declare readonly downstream: FlowCollector<T>
  emit<V extends T>(value: V): Emission<V> {
    return this.downstream.emit(value)
  }
}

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

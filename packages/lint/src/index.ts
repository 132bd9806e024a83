import { rules } from "./rules.ts"

type Rule = { create(context: unknown): Record<never, never> }

/** The shape that ESLint and oxlint expect of a plugin. */
export interface KorouPlugin {
  readonly meta: { readonly name: string }
  readonly rules: {
    /** Reports a suspending call that is never run, and `yield` where `yield*` was meant. */
    readonly "require-yield-star": Rule
    /** Reports `isActive` that is not called, or is copied before a loop. It needs types. */
    readonly "no-stale-is-active": Rule
    /** Reports a `catch` around a suspension that does not let cancellation through. It needs types. */
    readonly "no-swallowed-cancellation": Rule
    /** Reports cleanup that a cancellation cuts short or skips. It needs types. */
    readonly "no-cancellable-cleanup": Rule
    /** Reports a `runBlocking` or `runTest` that is not awaited. It needs types. */
    readonly "no-floating-run-blocking": Rule
    /** Reports a `runBlocking` with no signal inside a coroutine. It needs types. */
    readonly "no-nested-run-blocking": Rule
    /** Reports an `async` lambda under a lock or a timeout, or in a `…Latest` operator. It needs types. */
    readonly "no-async-lambda": Rule
  }
  readonly configs: {
    /** An ESLint flat config with `require-yield-star`, which works without types. */
    readonly recommended: {
      readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules"> }
      readonly rules: { readonly "korou/require-yield-star": "error"; readonly "require-yield": "off" }
    }
    /** An ESLint flat config with every rule, for typescript-eslint's parser with type information. */
    readonly typeChecked: {
      readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules"> }
      readonly rules: { readonly [Name in keyof KorouPlugin["rules"] as `korou/${Name}`]: "error" } & {
        readonly "require-yield": "off"
      }
    }
  }
}

const plugins = {
  // ESLint refuses two different objects under one plugin name, so this must be the plugin itself.
  get korou() {
    return plugin
  },
}

// A block that never suspends is still written as a `function*`.
const recommended = { "korou/require-yield-star": "error", "require-yield": "off" } as const

/**
 * Korou's lint rules, as a plugin for ESLint and oxlint.
 *
 * ```ts
 * import korou from "korou/lint"
 * import tseslint from "typescript-eslint"
 *
 * export default [
 *   { files: ["src/**"], languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } } },
 *   korou.configs.typeChecked,
 * ]
 * ```
 */
const plugin: KorouPlugin = {
  meta: { name: "korou" },
  rules,
  configs: {
    recommended: { plugins, rules: recommended },
    typeChecked: {
      plugins,
      rules: {
        ...recommended,
        "korou/no-stale-is-active": "error",
        "korou/no-swallowed-cancellation": "error",
        "korou/no-cancellable-cleanup": "error",
        "korou/no-floating-run-blocking": "error",
        "korou/no-nested-run-blocking": "error",
        "korou/no-async-lambda": "error",
      },
    },
  },
}

export default plugin

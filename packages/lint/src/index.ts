import { requireYieldStar } from "./internal/requireYieldStar.ts"

/** The shape that ESLint and oxlint expect of a plugin. */
export interface KorouPlugin {
  readonly meta: { readonly name: string }
  readonly rules: {
    /** Reports a suspending call that is never run, and `yield` where `yield*` was meant. */
    readonly "require-yield-star": { create(context: unknown): Record<never, never> }
  }
  readonly configs: {
    /** An ESLint flat config that turns the rule on as an error. */
    readonly recommended: {
      readonly plugins: { readonly korou: Pick<KorouPlugin, "meta" | "rules"> }
      readonly rules: { readonly "korou/require-yield-star": "error" }
    }
  }
}

/**
 * Korou's lint rule, as a plugin for ESLint and oxlint.
 *
 * ```ts
 * import korou from "korou/lint"
 * export default [korou.configs.recommended]
 * ```
 */
const plugin: KorouPlugin = {
  meta: { name: "korou" },
  rules: { "require-yield-star": requireYieldStar },
  configs: {
    recommended: {
      plugins: {
        // ESLint refuses two different objects under one plugin name, so this must be the plugin itself.
        get korou() {
          return plugin
        },
      },
      rules: { "korou/require-yield-star": "error" },
    },
  },
}

export default plugin

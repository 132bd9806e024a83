// The checks as ESLint's and oxlint's rules.
import type { TSESLint } from "@typescript-eslint/utils"
import type ts from "typescript"
import { Code } from "./analysis/Code.ts"
import type { Check } from "./checks/Check.ts"
import { checks } from "./checks/index.ts"
import { classicCompiler } from "./compiler/classic.ts"
import { SetupError } from "./compiler/Compiler.ts"
import { typeScriptOf } from "./compiler/load.ts"
import { checkFile, type Options, optionsSchema } from "./untyped/checkFile.ts"

type Context = TSESLint.RuleContext<string, Options>
type Rule = TSESLint.RuleModule<string, Options>

// The rules share what they learn about a file.
const codes = new WeakMap<object, Code>()

/** The file with its types, if the parser has them. */
function codeOf({ sourceCode }: Context): Code | undefined {
  const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices ?? {}
  const source: ts.SourceFile | undefined = esTreeNodeToTSNodeMap?.get(sourceCode.ast)
  // The compiler sees only the script of a Vue or Svelte file, so its positions are not the linter's.
  if (!program || source?.text.length !== sourceCode.text.length) return undefined
  if (!codes.has(sourceCode))
    codes.set(sourceCode, new Code(classicCompiler(typeScriptOf(source), program), source))
  return codes.get(sourceCode)
}

function report(context: Context, check: Check, code: Code): void {
  const at = (index: number) => context.sourceCode.getLocFromIndex(index)
  for (const { node, messageId, data = {}, fix } of check.find(code)) {
    context.report({
      loc: { start: at(node.getStart()), end: at(node.end) },
      messageId,
      data,
      fix: (fixer) => fix?.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text)) ?? null,
    })
  }
}

function ruleOf(check: Check, withoutTypes: Rule["create"], schema: Rule["meta"]["schema"] = []): Rule {
  const { description, messages } = check
  return {
    meta: { type: "problem", docs: { description }, fixable: "code", messages, schema },
    create(context) {
      const code = codeOf(context)
      return code ? { Program: () => report(context, check, code) } : withoutTypes(context)
    },
  }
}

/** Passing a TypeScript file unchecked would look like success. A JavaScript file may have no project. */
function demandTypes({ id, filename }: Context): TSESLint.RuleListener {
  if (!/\.[cm]?tsx?$/.test(filename)) return {}
  throw new SetupError(
    `${id} needs type information, and ${filename} was parsed without it. In ESLint, use typescript-eslint's ` +
      "parser with `parserOptions: { projectService: true }`. With oxlint, run `korou-lint` for this rule.",
  )
}

/** Every rule, by name. Only `require-yield-star` also works without types. */
export const rules = Object.fromEntries(
  Object.entries(checks).map(([name, check]) => [
    name,
    name === "require-yield-star" ? ruleOf(check, checkFile, optionsSchema) : ruleOf(check, demandTypes),
  ]),
) as Record<keyof typeof checks, Rule>

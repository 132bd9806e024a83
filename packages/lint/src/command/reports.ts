import type ts from "typescript"
import { Code } from "../analysis/Code.ts"
import type { Check, Edit } from "../checks/Check.ts"
import { checks } from "../checks/index.ts"
import type { Compiler } from "../compiler/Compiler.ts"
import { disabledIn } from "./directives.ts"

/** A finding, ready to print. Lines and columns count from 1. */
export interface Report {
  readonly rule: string
  readonly line: number
  readonly column: number
  readonly message: string
  readonly fix: readonly Edit[] | undefined
}

/** What the rules that are not `off` find in `source`, in source order. */
export function reportsOf(compiler: Compiler, source: ts.SourceFile, off: readonly string[] = []): Report[] {
  const code = new Code(compiler, source)
  const isDisabled = disabledIn(code)
  const reports: Report[] = []
  for (const [name, check] of Object.entries<Check>(checks)) {
    if (off.includes(name)) continue
    const rule = `korou/${name}`
    for (const { node, messageId, data, fix } of check.find(code)) {
      if (isDisabled(rule, node.getStart())) continue
      const { line, character } = source.getLineAndCharacterOfPosition(node.getStart())
      const message = check.messages[messageId]!.replaceAll(/{{(\w+)}}/g, (_, gap: string) => data![gap]!)
      reports.push({ rule, line: line + 1, column: character + 1, message, fix })
    }
  }
  return reports.sort((a, b) => a.line - b.line || a.column - b.column)
}

/** `text` with the fixes of `reports`. One that overlaps an earlier one is left for another pass. */
export function withFixes(text: string, reports: readonly Report[]): string {
  const fixes = reports.flatMap(({ fix }) => (fix ? [fix] : [])).sort((a, b) => a[0]!.start - b[0]!.start)
  let fixed = ""
  let copied = 0
  for (const edits of fixes) {
    if (fixed !== "" && edits[0]!.start <= copied) continue
    for (const edit of edits) {
      fixed += text.slice(copied, edit.start) + edit.text
      copied = edit.end
    }
  }
  return fixed + text.slice(copied)
}

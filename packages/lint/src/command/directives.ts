import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"

const DIRECTIVE =
  /^\s*(?:eslint|oxlint|korou-lint)-(disable-next-line|disable-line|disable|enable)(?:\s+([^]*))?$/
const COMMENT = /\/\/(.*)|\/\*([^]*?)\*\//g

interface Directive {
  readonly action: string
  /** The rules that it names. None means all. */
  readonly rules: readonly string[]
  readonly position: number
  /** The line on which the comment ends. */
  readonly line: number
}

/** Reads the comments that turn rules off, so that one comment serves ESLint, oxlint and this command. */
export function disabledIn(code: Code): (rule: string, position: number) => boolean {
  const { source } = code
  const directives = source.text.includes("lint-disable") ? directivesOf(code) : []
  return (rule, position) => {
    const line = lineAt(source, position)
    const relevant = directives.filter(({ rules }) => rules.length === 0 || rules.includes(rule))
    const coversLine = (at: Directive) =>
      at.action === "disable-line"
        ? at.line === line
        : at.action === "disable-next-line" && at.line + 1 === line
    const region = relevant.findLast((at) => at.position < position && !at.action.endsWith("line"))
    return region?.action === "disable" || relevant.some(coversLine)
  }
}

function directivesOf({ source, nodes }: Code): Directive[] {
  // Comments lie between the leaves of the tree, so text in a string is never taken for one.
  let text = ""
  for (const node of nodes) {
    if (node.forEachChild(() => true) || !/["'`/]/.test(node.getText()) || /^[{[(]/.test(node.getText()))
      continue
    text += source.text.slice(text.length, node.getStart()).padEnd(node.end - text.length)
  }
  text += source.text.slice(text.length)
  return [...text.matchAll(COMMENT)].flatMap(({ 0: whole, 1: short, 2: long, index }) => {
    const [, action, rest = ""] = DIRECTIVE.exec(short ?? long!) ?? []
    const rules = rest
      .split(/(?:^|\s)--/)[0]!
      .split(/[\s,]+/)
      .filter(Boolean)
    return action ? [{ action, rules, position: index, line: lineAt(source, index + whole.length) }] : []
  })
}

function lineAt(source: ts.SourceFile, position: number): number {
  return source.getLineAndCharacterOfPosition(position).line
}

// Counts statements in Kotlin and in TypeScript by one rule, from the tokens. It knows the syntax that the twins use.

const TOKEN =
  /\/\/.*|"(?:\\.|\$\{[^}]*\}|[^"\\])*"|`[^`]*`|[\w@]+|[-=]>|[=!]==?|[<>+-]=|\?[.:]|&&|\|\||\n|\S/g
const CONTINUES_LINE_ABOVE = new Set([".", "?.", "?:", "?", ":", "&&", "||", "else", "catch", "finally"])
const CONTINUES_BELOW = new Set(["=", "=>", "+", "&&", "||"])
const BEFORE_OBJECT_LITERAL = new Set(["(", "[", ",", "=", ":", "return"])

/** Stands in for the type in Kotlin's `catch (e: Type)`, which is part of a statement there. */
const CATCH_TYPE = /(?<=catch \((\w+)\) \{\n) *if \(!\(\1 instanceof \w+\)\) throw \1\n/g

/**
 * A statement is a member of a file, a class or a block, or a body without braces: that of an arrow
 * function, a `fun … =`, a branch or a loop. Imports, `fun main() =` and code inside strings are not.
 */
export function countStatements(source: string, language: "kotlin" | "typescript"): number {
  const kotlin = language === "kotlin"
  const code = kotlin
    ? source.replaceAll(/^import .*|^fun main\(\).*?=/gm, "")
    : source.replaceAll(/^import [^"]*".*/gm, "").replaceAll(CATCH_TYPE, "")
  const tokens = (code.match(TOKEN) ?? []).filter((token) => !token.startsWith("//"))

  const open: ("block" | "condition" | "other")[] = ["block"]
  let count = 0
  let previous = ""
  let atStart = true
  let bodyFollows = false
  let inFunHeader = 0

  for (const [index, token] of tokens.entries()) {
    if (token === "\n" || token === ";") {
      atStart = open.at(-1) === "block" && !CONTINUES_BELOW.has(previous)
      inFunHeader = 0
      continue
    }
    const starts = bodyFollows ? token !== "{" : atStart && token !== "}" && !CONTINUES_LINE_ABOVE.has(token)
    if (starts) count++
    atStart = bodyFollows = false

    if (token === "(" || token === "[") {
      open.push(["if", "for", "while"].includes(previous) ? "condition" : "other")
    } else if (token === "{") {
      atStart = kotlin || !BEFORE_OBJECT_LITERAL.has(previous)
      open.push(atStart ? "block" : "other")
    } else if (token === ")" || token === "]" || token === "}") {
      bodyFollows = open.pop() === "condition"
    } else if (token === "->" && previous !== ")" && tokens[index + 1] === "\n") {
      count-- // A lambda's parameters were taken for a statement.
    } else if (token === "fun") {
      inFunHeader = open.length
    } else if (token === "=" && inFunHeader === open.length) {
      bodyFollows = true
      inFunHeader = 0
    } else {
      bodyFollows = token === "else" || (token === "=>" && tokens[index + 1] !== "void")
    }
    previous = token
  }
  return count
}

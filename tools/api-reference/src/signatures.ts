// Declarations are shown as they were written. The checker's own printing would expand aliases, and call a duration `Input`.
import ts from "typescript"

const COLUMNS = 84

/** The text of `node`, in the project's style. */
export function textOf(node: ts.Node): string {
  const lines = node.getText().split("\n")
  const margin = /^ */.exec(lines.length > 1 ? lines.at(-1)! : "")![0].length
  return lines
    .map((line) => line.replace(/^ +/, (indent) => " ".repeat(Math.max(0, indent.length - margin) / 2)))
    .join("\n")
    .replaceAll(/import\("[^"]+"\)\.|^(export )?(declare )?/g, "")
    .replaceAll(/;$/gm, "")
}

/** The text of `node` on one line, without the comments in it. */
function lineOf(node: ts.Node): string {
  return textOf(node)
    .replaceAll(/\/\*\*[^]*?\*\/\s*/g, "")
    .replaceAll(/\{\n\s*/g, "{ ")
    .replaceAll(/\n\s*\}/g, " }")
    .replaceAll(/\n\s*/g, "; ")
}

/** `<A, B>`, or nothing. */
export function typeParametersOf(node: ts.DeclarationWithTypeParameterChildren): string {
  return node.typeParameters ? `<${node.typeParameters.map(lineOf).join(", ")}>` : ""
}

/** A function's signature under the name `head`, with a line for each parameter if it is long. */
export function signatureOf(head: string, node: ts.SignatureDeclaration): string {
  const parameters = node.parameters.map(lineOf)
  const [open, close] = [`${head}${typeParametersOf(node)}(`, node.type ? `): ${lineOf(node.type)}` : ")"]
  const line = open + parameters.join(", ") + close
  if (line.length <= COLUMNS || parameters.length === 0) return line
  return [open, ...parameters.map((parameter) => `  ${parameter},`), close].join("\n")
}

/** The Markdown of the doc comment on `node`. */
export function commentOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.getText() ?? ""
  return comment
    .slice(3, -2)
    .replaceAll(/^ *\* ?/gm, "")
    .trim()
}

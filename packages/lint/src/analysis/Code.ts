import type ts from "typescript"
import type { Compiler } from "../compiler/Compiler.ts"
import { Coroutines } from "./Coroutines.ts"
import { nodesOf, Syntax } from "./Syntax.ts"
import { Types } from "./Types.ts"

/** One source file, with all that the checks can ask about it. */
export class Code {
  readonly source: ts.SourceFile
  /** Every node, in source order. */
  readonly nodes: readonly ts.Node[]
  readonly syntax: Syntax
  readonly types: Types
  readonly coroutines: Coroutines
  private names: Map<string, ts.Identifier[]> | undefined

  constructor(compiler: Compiler, source: ts.SourceFile) {
    this.source = source
    this.nodes = nodesOf(source)
    this.syntax = new Syntax(compiler.enums.SyntaxKind)
    this.types = new Types(compiler, this.syntax)
    this.coroutines = new Coroutines(this.syntax, this.types)
  }

  /** The places in this file that read or assign the variable `name`. */
  referencesTo(name: ts.Identifier): ts.Identifier[] {
    const variable = this.types.symbolOf(name)
    const namesakes = (this.names ??= this.indexNames()).get(name.text) ?? []
    return namesakes.filter((other) => this.types.symbolOf(other) === variable)
  }

  private indexNames(): Map<string, ts.Identifier[]> {
    const names = new Map<string, ts.Identifier[]>()
    for (const node of this.nodes) {
      if (!this.syntax.is(node, "Identifier") || !this.syntax.isReference(node)) continue
      const namesakes = names.get(node.text)
      if (namesakes) namesakes.push(node)
      else names.set(node.text, [node])
    }
    return names
  }
}

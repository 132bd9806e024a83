import type ts from "typescript"
import type { Compiler } from "../compiler/Compiler.ts"
import { isKorouFile } from "./origin.ts"
import type { Invocation, Syntax } from "./Syntax.ts"

/** Questions about types and declarations that are not particular to coroutines. */
export class Types {
  private readonly compiler: Compiler
  private readonly syntax: Syntax
  // With TypeScript 7 each question is a round trip to another process.
  private readonly types = new WeakMap<ts.Node, ts.Type>()
  private readonly results = new WeakMap<ts.Type, readonly ts.Type[]>()

  constructor(compiler: Compiler, syntax: Syntax) {
    this.compiler = compiler
    this.syntax = syntax
  }

  of(node: ts.Node): ts.Type {
    let type = this.types.get(node)
    if (type === undefined) this.types.set(node, (type = this.compiler.checker.getTypeAtLocation(node)))
    return type
  }

  /** The type that the code around `node` asks of it. */
  expectedOf(node: ts.Node): ts.Type | undefined {
    return this.compiler.checker.getContextualType(node as ts.Expression)
  }

  has(type: ts.Type, ...flags: (keyof typeof ts.TypeFlags)[]): boolean {
    return flags.some((flag) => (type.flags & this.compiler.enums.TypeFlags[flag]) !== 0)
  }

  /** What a value of `type` may be: the members of a union, with a type parameter taken at its bound. */
  alternatives(type: ts.Type): readonly ts.Type[] {
    const bound = this.has(type, "TypeParameter")
      ? (this.compiler.checker.getBaseConstraintOfType(type) ?? type)
      : type
    return this.has(bound, "Union") ? this.compiler.partsOf(bound) : [bound]
  }

  isPrimitive(type: ts.Type): boolean {
    return this.has(type, "StringLike", "NumberLike", "BigIntLike", "BooleanLike", "VoidLike", "Null")
  }

  /** Whether `type` asks nothing of an object, as `unknown`, `{}` and `Record<string, unknown>` do not. */
  isLoose(type: ts.Type): boolean {
    if (this.has(type, "Any", "Unknown", "NonPrimitive", "TypeParameter")) return true
    if (!this.has(type, "Object")) return false
    if (this.nameOf(type) === "Object") return true
    const values = type.getStringIndexType()
    if (values) return this.isLoose(values)
    if (this.syntax.is(this.declarationOf(type.getSymbol()), "MappedType")) return false
    return this.compiler.checker.getPropertiesOfType(type).length === 0 && this.resultsOf(type).length === 0
  }

  nameOf(type: ts.Type): string | undefined {
    return type.getSymbol()?.name
  }

  argumentsOf(type: ts.Type): readonly ts.Type[] {
    return this.compiler.typeArgumentsOf(type)
  }

  property(type: ts.Type, name: string): ts.Symbol | undefined {
    if (!this.has(type, "Object", "Intersection")) return undefined
    return this.compiler.checker.getPropertyOfType(type, name)
  }

  propertyType(type: ts.Type, name: string): ts.Type | undefined {
    const property = this.property(type, name)
    return property && this.compiler.checker.getTypeOfSymbol(property)
  }

  /** The types of what an array or an object literal of `type` holds. */
  contentsOf(type: ts.Type): readonly ts.Type[] {
    const { checker } = this.compiler
    return this.alternatives(type).flatMap((one) =>
      this.syntax.is(this.declarationOf(one.getSymbol()), "ObjectLiteralExpression")
        ? checker.getPropertiesOfType(one).map((property) => checker.getTypeOfSymbol(property))
        : this.property(one, "length")
          ? this.argumentsOf(one)
          : [],
    )
  }

  /** Whether a value of `type` may have the property `name`. */
  mayHave(type: ts.Type, name: string): boolean {
    return this.alternatives(type).some((one) => this.property(one, name) !== undefined)
  }

  /** What calling a value of `type` may give, with one entry for each overload. */
  resultsOf(type: ts.Type): readonly ts.Type[] {
    let results = this.results.get(type)
    if (results === undefined) {
      const { checker, enums } = this.compiler
      results = this.alternatives(type)
        .filter((one) => this.has(one, "Object", "Intersection"))
        .flatMap((one) => checker.getSignaturesOfType(one, enums.SignatureKind.Call))
        .map((signature) => checker.getReturnTypeOfSignature(signature))
      this.results.set(type, results)
    }
    return results
  }

  /** The variable, property or import's target that `node` names. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { checker, enums } = this.compiler
    const symbol = this.syntax.is(node.parent, "ShorthandPropertyAssignment")
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(this.syntax.is(node, "PropertyAccessExpression") ? node.name : node)
    return symbol && symbol.flags & enums.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  }

  declarationOf(symbol: ts.Symbol | undefined): ts.Node | undefined {
    return symbol && this.compiler.declarationOf(symbol)
  }

  /** The declaration of the function that `call` calls. */
  signatureOf(call: Invocation): ts.SignatureDeclaration | undefined {
    return this.compiler.signatureOf(call)
  }

  /** The parameter that takes `argument`, as it was declared. */
  parameterFor(call: Invocation, argument: ts.Node): ts.ParameterDeclaration | undefined {
    const parameters = this.signatureOf(call)?.parameters.filter(({ name }) => name.getText() !== "this")
    const index = call.arguments?.findIndex(({ pos, end }) => pos <= argument.pos && argument.end <= end)
    const last = parameters?.at(-1)
    return parameters?.[index ?? -1] ?? (last?.dotDotDotToken ? last : undefined)
  }

  isKorous(declaration: ts.Node | undefined): boolean {
    return declaration !== undefined && isKorouFile(declaration.getSourceFile().fileName)
  }

  /** Whether `symbol` is one that Korou declares under one of `names`. */
  isKorouSymbol(symbol: ts.Symbol | undefined, ...names: string[]): boolean {
    return symbol !== undefined && names.includes(symbol.name) && this.isKorous(this.declarationOf(symbol))
  }

  /** The name of the function or method of Korou's that `call` calls, whatever the caller has named it. */
  korouCallee(call: Invocation): string | undefined {
    const signature = this.signatureOf(call)
    if (!signature || !this.isKorous(signature)) return undefined
    const name = signature.name ?? (signature.parent as ts.NamedDeclaration).name
    return name?.getText() ?? ""
  }
}

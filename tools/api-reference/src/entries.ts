// Reads the built declarations, which are what an editor shows, through the compiler API of TypeScript 6.
import { readFileSync } from "node:fs"
import { join, relative } from "node:path"
import ts from "typescript"
import { commentOf, signatureOf, textOf, typeParametersOf } from "./signatures.ts"

const root = join(import.meta.dirname, "../../..")
const types = join(root, "dist/types")

/** Signatures, and the doc comment that they share. */
export interface Form {
  readonly signatures: string[]
  readonly comment: string
}

/** An export, a member of one, or a type that a signature names. */
export interface Entry {
  readonly name: string
  /** Where it is declared, such as `core/job/Job`. */
  readonly file: string
  /** Where it is imported from. */
  readonly entryPoint?: string
  readonly forms: readonly Form[]
  readonly members: readonly Entry[]
}

const fileOf = (node: ts.Node): string =>
  relative(types, node.getSourceFile().fileName)
    .replaceAll("\\", "/")
    .replaceAll(/\/src|\.d\.ts$/g, "")
const isOurs = (node: ts.Node): boolean => !fileOf(node).startsWith("..")

/** An overload with no comment of its own shares the one before. */
function joined(forms: readonly Form[]): Form[] {
  const groups: Form[] = []
  for (const { signatures, comment } of forms) {
    const last = groups.at(-1)
    if (last && (comment === "" || comment === last.comment)) last.signatures.push(...signatures)
    else groups.push({ signatures: [...signatures], comment })
  }
  return groups
}

class Reader {
  /** The types that signatures name but nothing exports. It grows as they are read. */
  readonly supporting = new Set<ts.Symbol>()
  private readonly checker: ts.TypeChecker
  private readonly exported: ReadonlySet<ts.Symbol | undefined>

  constructor(checker: ts.TypeChecker, exported: Iterable<ts.Symbol>) {
    this.checker = checker
    this.exported = new Set(exported)
  }

  read(symbol: ts.Symbol, name = symbol.name): Entry {
    const declarations = symbol.declarations!
    const value = symbol.valueDeclaration
    const forms = [
      ...declarations
        .filter((node) => ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node))
        .flatMap((node) => this.formsOf(node, name, "function ")),
      ...declarations.filter(ts.isTypeAliasDeclaration).map((node) => this.form(node, textOf(node))),
      ...declarations
        .filter((node) => ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
        .slice(0, 1)
        .map((node) => this.outline(node)),
    ]
    const members = [
      ...(value ? this.membersOf(this.checker.getTypeOfSymbol(symbol), symbol) : []),
      ...(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
        ? this.membersOf(this.checker.getDeclaredTypeOfSymbol(symbol), symbol)
        : []),
    ]
    return { name, file: fileOf(declarations[0]!), forms: joined(forms), members }
  }

  private symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.checker.getSymbolAtLocation(node)
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol
  }

  private form(node: ts.Node, signature: string, comment = commentOf(node)): Form {
    const visit = (child: ts.Node): void => {
      const named = ts.isTypeReferenceNode(child) ? this.symbolAt(child.typeName) : undefined
      const isType = named && named.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface)
      if (isType && !this.exported.has(named) && named.declarations?.every(isOurs)) this.supporting.add(named)
      ts.forEachChild(child, visit)
    }
    visit(node)
    return { signatures: [signature], comment }
  }

  /** What `node` extends. A base that has no entry gives way to its own bases. */
  private basesOf(node: ts.InterfaceDeclaration | ts.ClassDeclaration): string[] {
    const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    return (clause?.types ?? []).flatMap((type) => {
      const base = this.symbolAt(type.expression)
      const hidden = this.exported.has(base) ? undefined : base?.declarations?.find(isOurs)
      if (hidden === undefined) return [textOf(type)]
      return ts.isClassDeclaration(hidden) || ts.isInterfaceDeclaration(hidden) ? this.basesOf(hidden) : []
    })
  }

  /** The head of an interface or a class, and the ways to call or construct it. */
  private outline(node: ts.InterfaceDeclaration | ts.ClassDeclaration): Form {
    const name = node.name!.text
    const bases = this.basesOf(node)
    const head = `${ts.isClassDeclaration(node) ? "class" : "interface"} ${name}${typeParametersOf(node)}`
    const symbol = this.symbolAt(node.name!)!
    const calls = ts.isClassDeclaration(node)
      ? this.callsOf(this.checker.getTypeOfSymbol(symbol), name, "")
      : this.callsOf(this.checker.getDeclaredTypeOfSymbol(symbol), "", "")
    return {
      signatures: [
        bases.length === 0 ? head : `${head} extends ${bases.join(", ")}`,
        ...calls.flatMap(({ signatures }) => signatures),
      ],
      comment: commentOf(node),
    }
  }

  private callsOf(type: ts.Type, name: string, keyword: string): Form[] {
    const formsFor = (head: string, signatures: readonly ts.Signature[]): Form[] =>
      signatures.flatMap(({ declaration }) =>
        declaration && !ts.isJSDocSignature(declaration) && isOurs(declaration) && !isHidden(declaration)
          ? [this.form(declaration, signatureOf(head, declaration))]
          : [],
      )
    return [
      ...formsFor(keyword + name, type.getCallSignatures()),
      ...formsFor(`new ${name}`, type.getConstructSignatures()),
    ]
  }

  /** What can be called shows as a function, however it is declared. */
  private formsOf(node: ts.Declaration, name: string, keyword: string): Form[] {
    if (ts.isFunctionDeclaration(node) || ts.isMethodSignature(node) || ts.isMethodDeclaration(node))
      return [this.form(node, signatureOf(`${keyword}${name}${node.questionToken ? "?" : ""}`, node))]
    const [first, ...rest] = this.callsOf(this.checker.getTypeAtLocation(node), name, keyword)
    if (first) return [{ ...first, comment: commentOf(node) || first.comment }, ...rest]
    if (!ts.isVariableDeclaration(node)) return [this.form(node, textOf(node))]
    const comment = commentOf(node)
    // The properties of an object are listed one by one.
    if (!node.type || node.type.getText().includes("\n")) return [{ signatures: [`const ${name}`], comment }]
    return [this.form(node, `const ${name}: ${textOf(node.type)}`)]
  }

  /** The declarations of those members of `type` that the entry of some export other than `owner` lists. */
  private listedElsewhere(type: ts.Type, owner: ts.Symbol): ts.Declaration[] {
    const symbol = type.getSymbol()
    if (symbol !== owner && this.exported.has(symbol))
      return type.getProperties().flatMap((member) => member.declarations ?? [])
    const bases = type.isIntersection()
      ? type.types
      : symbol && this.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()
    return (bases ?? []).flatMap((base) => this.listedElsewhere(base, owner))
  }

  /** Its own members, and those that it inherits from a type that has no entry. */
  private membersOf(type: ts.Type, owner: ts.Symbol): Entry[] {
    const elsewhere = new Set(this.listedElsewhere(type, owner))
    const belongs = (node: ts.Declaration): boolean => isOurs(node) && !isHidden(node) && !elsewhere.has(node)
    return this.checker.getPropertiesOfType(type).flatMap((member) => {
      const declarations = member.declarations?.filter(belongs) ?? []
      const name = declarations[0] && ts.getNameOfDeclaration(declarations[0])?.getText()
      if (name === undefined || /^"~|hasInstance/.test(name)) return []
      const forms = joined(declarations.flatMap((node) => this.formsOf(node, name, "")))
      return [{ name, file: fileOf(declarations[0]!), forms, members: [] }]
    })
  }
}

function isHidden(node: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0
}

/** Every export of the built package, once, and the unexported types in their signatures. */
export function readEntries(): { exported: Entry[]; supporting: Entry[] } {
  const manifest: { exports: Record<string, string | { types: string }> } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  )
  const entryPoints = Object.entries(manifest.exports).flatMap(([subpath, entry]) =>
    typeof entry === "string"
      ? []
      : [{ entryPoint: `korou${subpath.slice(1)}`, file: join(root, entry.types) }],
  )
  const program = ts.createProgram(
    entryPoints.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
  )
  const checker = program.getTypeChecker()
  const exports = new Map<ts.Symbol, { name: string; entryPoint: string }>()
  for (const { entryPoint, file } of entryPoints) {
    const source = program.getSourceFile(file)
    if (source === undefined) throw new Error(`There is no ${file}. Run \`pnpm build\` first.`)
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(source)!)) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
      if (!exports.has(symbol))
        exports.set(symbol, { name: alias.name === "default" ? symbol.name : alias.name, entryPoint })
    }
  }
  const reader = new Reader(checker, exports.keys())
  const exported = [...exports].map(([symbol, { name, entryPoint }]) => ({
    ...reader.read(symbol, name),
    entryPoint,
  }))
  const supporting: Entry[] = []
  for (const symbol of reader.supporting) supporting.push(reader.read(symbol))
  return { exported, supporting }
}

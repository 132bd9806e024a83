import { readFileSync } from "node:fs"
import { join } from "node:path"
import ts from "typescript"
import type { ApiMember, ApiTable, ApiType } from "../src/untyped/ApiTable.ts"

const root = join(import.meta.dirname, "../../..")

/** Reads the rule's table off the types of Korou's entry points. */
export function describeApi(): ApiTable {
  const entries = entryPoints()
  const program = ts.createProgram(entries, {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    allowImportingTsExtensions: true,
    noEmit: true,
    typeRoots: [join(root, "node_modules/@types")],
  })
  const checker = program.getTypeChecker()
  const types = new Map<string, ApiType>()

  /** The name of a Korou interface or class, which is described on first sight. */
  function nameOf(given: ts.Type): string | undefined {
    const bound = (given.isTypeParameter() && checker.getBaseConstraintOfType(given)) || given
    const type = bound.isUnion() ? checker.getNonNullableType(bound) : bound
    if (type.isIntersection()) return type.types.map(nameOf).find(Boolean)
    const symbol = type.getSymbol()
    if (!symbol || !isOwnType(symbol) || isSuspend(type)) return undefined
    const declared = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType
    if (!types.has(symbol.name)) {
      types.set(symbol.name, {})
      const bases = checker.getBaseTypes(declared).flatMap((base) => nameOf(base) ?? [])
      const members = describeAll(declared.getProperties().filter((member) => isPublicIn(symbol, member)))
      types.set(symbol.name, {
        ...(bases.length > 0 && { bases }),
        ...(Object.keys(members).length > 0 && { members }),
      })
    }
    return symbol.name
  }

  function isSuspend(type: ts.Type): boolean {
    const symbol = type.getSymbol()
    if (!symbol || !isOwnType(symbol)) return false
    const declared = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType
    return symbol.name === "Suspend" || checker.getBaseTypes(declared).some(isSuspend)
  }

  function lambdaParameters(signature: ts.Signature): (string | null)[] | undefined {
    const candidates = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter))
    const lambda = candidates
      .flatMap((type) => (checker.isArrayLikeType(type) ? elementsOf(type) : [type]))
      .flatMap((type) => (type.isUnion() ? type.types : [type]))
      .flatMap((type) => type.getCallSignatures())
      .at(-1)
    const names = lambda?.parameters.map((parameter) => nameOf(checker.getTypeOfSymbol(parameter)) ?? null)
    return names?.slice(0, names.findLastIndex(Boolean) + 1)
  }

  function elementsOf(type: ts.Type): readonly ts.Type[] {
    const list = (type.isTypeParameter() && checker.getBaseConstraintOfType(type)) || type
    return checker.isArrayType(list) || checker.isTupleType(list)
      ? checker.getTypeArguments(list as ts.TypeReference)
      : []
  }

  function describe(symbol: ts.Symbol): ApiMember {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol))
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()]
    if (signatures.length === 0) return defined({ type: nameOf(type) })
    const suspending = signatures.filter((signature) => isSuspend(signature.getReturnType()))
    const results = signatures.map((signature) => {
      const result = signature.getReturnType()
      return isSuspend(result) ? checker.getTypeArguments(result as ts.TypeReference)[0]! : result
    })
    const arities = [...new Set(suspending.flatMap(argumentCounts))]
    const blocks = signatures.map(lambdaParameters).filter((block) => block !== undefined)
    const overloadsDiffer = new Set(blocks.map(String)).size > 1
    return defined({
      returns: results.map(nameOf).find(Boolean),
      suspends: suspending.length === signatures.length || (arities.length > 0 ? arities : undefined),
      block: overloadsDiffer ? [] : blocks[0],
      receiver: overloadsDiffer
        ? (blocks.map((block) => block.at(-1)).find(Boolean) ?? undefined)
        : undefined,
    })
  }

  function describeAll(symbols: readonly ts.Symbol[]): Record<string, ApiMember> {
    const described = symbols.map((symbol) => [symbol.name, describe(symbol)] as const)
    return sorted(described.filter(([, member]) => Object.keys(member).length > 0))
  }

  const exported = entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)
    return module ? checker.getExportsOfModule(module) : []
  })
  const targetOf = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  for (const symbol of exported.map(targetOf).filter(isOwnType))
    nameOf(checker.getDeclaredTypeOfSymbol(symbol))
  const exports = describeAll(exported.filter((symbol) => targetOf(symbol).flags & ts.SymbolFlags.Value))
  return prune({ exports, types: sorted([...types]) })
}

/** Drops the types, and the mentions of them, from which no suspending call or block can be reached. */
function prune(table: ApiTable): ApiTable {
  const useful = new Set<string | null | undefined>()
  const matters = (member: ApiMember) =>
    member.suspends !== undefined ||
    [member.type, member.returns, member.receiver, ...(member.block ?? [])].some((name) => useful.has(name))
  for (let before = -1; before !== useful.size;) {
    before = useful.size
    for (const [name, { bases = [], members = {} }] of Object.entries(table.types)) {
      if (bases.some((base) => useful.has(base)) || Object.values(members).some(matters)) useful.add(name)
    }
  }
  const keep = (name: string | null | undefined) => (name && useful.has(name) ? name : undefined)
  const pruneMembers = (members: ApiTable["exports"]) =>
    sorted(
      Object.entries(members)
        .filter(([, member]) => matters(member) || member.block)
        .map(([name, member]) => {
          const block = member.block?.map((type) => keep(type) ?? null)
          return [name, defined({ ...member, type: keep(member.type), returns: keep(member.returns), block })]
        }),
    )
  const types = Object.entries(table.types)
    .filter(([name]) => useful.has(name))
    .map(([name, { bases, members }]): [string, ApiType] => [
      name,
      defined({ bases: bases?.filter(keep), members: members && pruneMembers(members) }),
    ])
  return { exports: pruneMembers(table.exports), types: sorted(types) }
}

function entryPoints(): string[] {
  const manifest: { exports: Record<string, string | { "korou-source": string }> } = JSON.parse(
    readFileSync(join(root, "package.json"), "utf8"),
  )
  return Object.entries(manifest.exports).flatMap(([name, entry]) =>
    typeof entry === "string" || name === "./lint" ? [] : [join(root, entry["korou-source"])],
  )
}

function isOwnType(symbol: ts.Symbol): boolean {
  const file = symbol.declarations?.[0]?.getSourceFile().fileName ?? "node_modules"
  return (
    (symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) !== 0 && !file.includes("node_modules")
  )
}

function isPublicIn(owner: ts.Symbol, member: ts.Symbol): boolean {
  const declaration = member.declarations?.[0]
  if (!declaration || !/^[a-zA-Z]/.test(member.name)) return false
  const isPrivate = (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) !== 0
  return !isPrivate && owner.declarations!.includes(declaration.parent as ts.Declaration)
}

function argumentCounts(signature: ts.Signature): number[] {
  const { parameters } = signature.getDeclaration()
  const required = parameters.filter(
    ({ questionToken, initializer }) => !questionToken && !initializer,
  ).length
  return Array.from({ length: parameters.length - required + 1 }, (_, optional) => required + optional)
}

function defined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T
}

function sorted<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)))
}
